import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { MAX_DESCRIPTORS } from '../io/descriptors';
import { STANDARD_NAMES } from './stream-state';
import { streamTable } from './stream-table';

const headers = ['stdio.h'];

export const declarations: Declarations = [
  declareFunction({ name: '_getmaxstdio', headers, returns: c.int, params: {}, body: (crt) => streamTable(crt).limit }),
  declareFunction({
    name: '_setmaxstdio',
    headers,
    returns: c.int,
    params: { limit: c.int },
    body(crt, { limit }) {
      if (limit < STANDARD_NAMES.length || limit > MAX_DESCRIPTORS) {
        return crt.invalid(`limit is not between ${STANDARD_NAMES.length} and ${MAX_DESCRIPTORS}`, EINVAL, -1);
      }
      const table = streamTable(crt);
      if (table.all.slice(limit).some(({ isOpen }) => isOpen)) return -1;
      table.all.splice(limit);
      table.limit = limit;
      return limit;
    },
  }),
];
