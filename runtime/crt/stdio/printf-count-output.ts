import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { countOutput } from './format/print';

export const declarations: Declarations = [
  declareFunction({
    name: '_set_printf_count_output',
    headers: ['stdio.h'],
    returns: c.int,
    params: { enable: c.int },
    body(crt, { enable }) {
      const previous = countOutput(crt).enabled;
      countOutput(crt).enabled = enable !== 0;
      return Number(previous);
    },
  }),
  declareFunction({
    name: '_get_printf_count_output',
    headers: ['stdio.h'],
    returns: c.int,
    params: {},
    body: (crt) => Number(countOutput(crt).enabled),
  }),
];
