import { declareFunction, declareGenericText, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { WIDE_HEADERS } from './classes';

function arithmetic(name: string, compute: (value: number) => number, type = c.character(c.int)): Declarations {
  const isWide = type === c.wint;
  const returns = name.includes('is') ? c.int : type;
  const headers = isWide ? WIDE_HEADERS : ['ctype.h'];
  return [declareFunction({ name, headers, returns, params: { c: type }, body: (_crt, { c }) => compute(c) })];
}

const isAscii = (value: number): number => Number(value >= 0 && value < 0x80);

export const declarations: Declarations = [
  ['isascii', '__isascii'].map((name) => arithmetic(name, isAscii)),
  arithmetic('iswascii', isAscii, c.wint),
  ['toascii', '__toascii'].map((name) => arithmetic(name, (value) => value & 0x7f)),
  arithmetic('_tolower', (value) => value + 0x20),
  arithmetic('_toupper', (value) => value - 0x20),
  declareGenericText('_istascii', { narrow: '__isascii', wide: 'iswascii' }),
];
