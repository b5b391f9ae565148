import { multibyte, narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import {
  compareDoubleByte,
  comparisonResult,
  NLSCMPERROR,
  operandTypes,
  rejectNull,
  type Operands,
} from './comparison';
import type { Limit } from './double-byte';
import { declareVariant, type DoubleByte, type VariantNames } from './family';
import { stringDifference } from './units';

function compareCounted(
  crt: Crt,
  chars: Chars,
  operands: Required<Operands>,
  unit: keyof Limit,
  page: DoubleByte,
): number {
  const { left, right, count } = operands;
  if (page && count > 0) return rejectNull(crt, operands) ?? compareDoubleByte(crt, operands, unit, page);
  const difference = stringDifference(crt.memory, chars, left, right, count);
  return chars === wide ? difference : Math.sign(difference);
}

function counted(names: VariantNames, chars: Chars, unit: keyof Limit): Declarations {
  return declareVariant(names, chars, {
    returns: comparisonResult,
    params: { ...operandTypes(chars), count: c.size },
    body: (crt, operands, page) => compareCounted(crt, chars, operands, unit, page),
  });
}

function whole(names: VariantNames, chars: Chars): Declarations {
  return declareVariant(names, chars, {
    returns: c.int,
    params: operandTypes(chars),
    body: ({ memory }, { left, right }) => Math.sign(stringDifference(memory, chars, left, right)),
  });
}

export const declarations: Declarations = [
  declareConstants(['string.h', 'mbstring.h'], { _NLSCMPERROR: NLSCMPERROR }),
  whole(['strcmp'], narrow),
  whole(['wcscmp'], wide),
  declareVariant(['_mbscmp', '_mbscmp_l'], multibyte, {
    returns: comparisonResult,
    params: operandTypes(multibyte),
    body: (crt, operands, page) =>
      rejectNull(crt, operands) ?? compareCounted(crt, multibyte, { ...operands, count: Infinity }, 'bytes', page),
  }),
  counted(['strncmp'], narrow, 'characters'),
  counted(['wcsncmp'], wide, 'characters'),
  counted(['_mbsncmp', '_mbsncmp_l'], multibyte, 'characters'),
  counted(['_mbsnbcmp', '_mbsnbcmp_l'], multibyte, 'bytes'),
];
