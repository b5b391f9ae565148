// The functions that work on a number's bits, because they keep or choose the sign of a NaN.
import { store } from '../../calls/c-type';
import { narrow } from '../../calls/chars';
import { declareFunction, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import { withOlderNames } from './family';
import { fromBits, fromFloatBits, timesSign } from './kernels/bits';
import { eachPrecision, FLOAT, type Precision } from './precision';

type Bits = number | bigint;

const headers = ['math.h'];

function isSigned(bits: Bits): boolean {
  return typeof bits === 'bigint' ? bits >> 63n === 1n : bits >>> 31 === 1;
}

function withSign(bits: Bits, signed: boolean): Bits {
  if (isSigned(bits) === signed) return bits;
  return typeof bits === 'bigint' ? bits ^ (1n << 63n) : (bits ^ (1 << 31)) >>> 0;
}

function declareSignChange(
  name: string,
  { bits }: Precision,
  signed: (x: Bits) => boolean,
  declaredIn = headers,
): FunctionDeclaration {
  return declareFunction({
    name,
    headers: declaredIn,
    returns: bits,
    params: { x: bits },
    body: (_, { x }) => withSign(x, signed(x)),
  });
}

const copysigns = eachPrecision(['copysign', 'copysignf', 'copysignl'], (name, { bits }) =>
  declareFunction({
    name,
    headers,
    returns: bits,
    params: { x: bits, y: bits },
    body: (_, { x, y }) => withSign(x, isSigned(y)),
  }),
);

type Names = Record<'fabs' | 'chgsign' | 'nan' | 'modf', string>;

function declareForms(names: Names, precision: Precision): Declarations {
  const { type, bits, format } = precision;
  return [
    declareSignChange(names.fabs, precision, () => false),
    declareSignChange(
      names.chgsign,
      precision,
      (x) => !isSigned(x),
      type === c.double ? ['float.h', 'math.h'] : headers,
    ),
    declareFunction({
      name: names.nan,
      headers,
      returns: bits,
      params: { tag: c.inString(narrow) },
      body: () => (format === FLOAT ? 0x7fc00000 : 0x7ff8000000000000n),
    }),
    declareFunction({
      name: names.modf,
      headers,
      returns: type,
      params: { x: bits, whole: c.outRef(type) },
      body({ memory }, { x, whole }) {
        const value = typeof x === 'bigint' ? fromBits(x) : fromFloatBits(x);
        if (Number.isNaN(value)) store(memory, bits, whole, x);
        else store(memory, type, whole, Math.trunc(value));
        return Math.abs(value) === Infinity ? timesSign(0, value) : value % 1;
      },
    }),
  ];
}

export const declarations: Declarations = [
  withOlderNames(['_copysign', '_copysignf', '_copysignl'], copysigns),
  eachPrecision(
    [
      { fabs: 'fabs', chgsign: '_chgsign', nan: 'nan', modf: 'modf' },
      { fabs: 'fabsf', chgsign: '_chgsignf', nan: 'nanf', modf: 'modff' },
      { fabs: 'fabsl', chgsign: '_chgsignl', nan: 'nanl', modf: 'modfl' },
    ],
    declareForms,
  ),
];
