import type { CType } from '../../calls/c-type';
import { declareAlias, declareConstants, declareFunction, declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { DOUBLE, FLOAT, type Format } from './precision';

const FP_CLASSES = { FP_SUBNORMAL: -2, FP_NORMAL: -1, FP_ZERO: 0, FP_INFINITE: 1, FP_NAN: 2 };
const ORDERINGS = { _FP_LT: 1, _FP_EQ: 2, _FP_GT: 4 };
/** `signbit` returns the sign where it lies in the number's top 16 bits. */
const SIGN = 0x8000;

const headers = ['math.h'];

function classify(x: number, { smallestNormal }: Format): number {
  if (Number.isNaN(x)) return FP_CLASSES.FP_NAN;
  if (!Number.isFinite(x)) return FP_CLASSES.FP_INFINITE;
  if (x === 0) return FP_CLASSES.FP_ZERO;
  return Math.abs(x) < smallestNormal ? FP_CLASSES.FP_SUBNORMAL : FP_CLASSES.FP_NORMAL;
}

const classifier = (name: string, type: CType<number>, format: Format): Declarations[number] =>
  declareFunction({
    name,
    headers,
    returns: c.oneOf(c.short, FP_CLASSES),
    params: { x: type },
    body: (_, { x }) => classify(x, format),
  });

/** C++ gets overloaded functions of these names from the C++ library. */
function macro(name: string, parameters: string[], expansion: string): Declarations[number] {
  return declareMacro({
    name,
    headers,
    definition: `#ifndef __cplusplus\n#define ${name}(${parameters.join(', ')}) (${expansion})\n#endif`,
    syntax: `int ${name}(${parameters.map((parameter) => `/* floating */ ${parameter}`).join(', ')});`,
  });
}

const byType = (value: string, float: string, double: string): string =>
  `_Generic(${value} + 0.0F, float: ${float}, default: ${double})`;

const ORDERING = `${byType('(x) + (y)', '_fdpcomp', '_dpcomp')}(x, y)`;

const comparison = (name: string, orderings: string): Declarations[number] =>
  macro(name, ['x', 'y'], `(${ORDERING} & (${orderings})) != 0`);

const compare = declareFunction({
  name: '_dpcomp',
  headers,
  returns: c.flags(c.int, ORDERINGS),
  params: { x: c.double, y: c.double },
  body: (_, { x, y }) => (x < y ? ORDERINGS._FP_LT : x > y ? ORDERINGS._FP_GT : x === y ? ORDERINGS._FP_EQ : 0),
});

export const declarations: Declarations = [
  declareConstants(headers, { ...FP_CLASSES, ...ORDERINGS }),
  classifier('_dclass', c.double, DOUBLE),
  classifier('_fdclass', c.float, FLOAT),
  declareFunction({
    name: '_dsign',
    headers,
    returns: c.int,
    params: { x: c.doubleBits },
    body: (_, { x }) => Number(x >> 48n) & SIGN,
  }),
  declareFunction({
    name: '_fdsign',
    headers,
    returns: c.int,
    params: { x: c.floatBits },
    body: (_, { x }) => (x >>> 16) & SIGN,
  }),
  compare,
  { ...declareAlias(compare, '_fdpcomp'), params: { x: c.float, y: c.float } },
  macro('fpclassify', ['x'], `(int)${byType('(x)', '_fdclass', '_dclass')}(x)`),
  macro('signbit', ['x'], `${byType('(x)', '_fdsign', '_dsign')}(x)`),
  macro('isfinite', ['x'], 'fpclassify(x) <= FP_ZERO'),
  macro('isinf', ['x'], 'fpclassify(x) == FP_INFINITE'),
  macro('isnan', ['x'], 'fpclassify(x) == FP_NAN'),
  macro('isnormal', ['x'], 'fpclassify(x) == FP_NORMAL'),
  comparison('isgreater', '_FP_GT'),
  comparison('isgreaterequal', '_FP_GT | _FP_EQ'),
  comparison('isless', '_FP_LT'),
  comparison('islessequal', '_FP_LT | _FP_EQ'),
  comparison('islessgreater', '_FP_LT | _FP_GT'),
  macro('isunordered', ['x', 'y'], `${ORDERING} == 0`),
];
