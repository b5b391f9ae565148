import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { withPosixName } from '../io/variants';
import { descriptorOf } from './descriptor';
import { locked, unlocked } from './stream-access';
import type { Stream } from './stream-state';
import { file } from './stream-table';

const headers = ['stdio.h'];
const params = { stream: file };

export function clearIndicators(stream: Stream): void {
  stream.atEnd = stream.failed = false;
  const descriptor = descriptorOf(stream);
  if (descriptor) descriptor.atCtrlZ = false;
}

export const declarations: Declarations = [
  declareFunction({
    name: 'feof',
    headers,
    returns: c.int,
    params,
    body: (crt, { stream }) => unlocked<number>(crt, stream, 0, ({ atEnd }) => Number(atEnd)),
  }),
  declareFunction({
    name: 'ferror',
    headers,
    returns: c.int,
    params,
    body: (crt, { stream }) => unlocked<number>(crt, stream, 0, ({ failed }) => Number(failed)),
  }),
  declareFunction({
    name: 'clearerr',
    headers,
    returns: c.nothing,
    params,
    body: (crt, { stream }) => locked(crt, stream, undefined, clearIndicators),
  }),
  declareFunction({
    name: 'clearerr_s',
    headers,
    returns: errnoT,
    params,
    body: (crt, { stream }) =>
      locked<number>(crt, stream, EINVAL, (target) => {
        clearIndicators(target);
        return 0;
      }),
  }),
  withPosixName(
    'fileno',
    declareFunction({
      name: '_fileno',
      headers,
      returns: c.int,
      params,
      body: (crt, { stream }) => unlocked<number>(crt, stream, -1, ({ fd }) => fd),
    }),
  ),
];
