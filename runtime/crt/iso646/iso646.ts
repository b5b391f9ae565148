import { declareMacro, type Declarations } from '../../calls/declare';

const OPERATORS = {
  and: '&&',
  and_eq: '&=',
  bitand: '&',
  bitor: '|',
  compl: '~',
  not: '!',
  not_eq: '!=',
  or: '||',
  or_eq: '|=',
  xor: '^',
  xor_eq: '^=',
};

/** In C++ these names are keywords. */
export const declarations: Declarations = Object.entries(OPERATORS).map(([name, operator]) => {
  const syntax = `#define ${name} ${operator}`;
  return declareMacro({ name, headers: ['iso646.h'], definition: `#ifndef __cplusplus\n${syntax}\n#endif`, syntax });
});
