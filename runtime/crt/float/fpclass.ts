import { declareConstants, declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { fromBits, fromFloatBits, isNegative } from '../math/kernels/bits';
import { DOUBLE, FLOAT, type Format } from '../math/precision';

const CLASSES = {
  _FPCLASS_SNAN: 0x001,
  _FPCLASS_QNAN: 0x002,
  _FPCLASS_NINF: 0x004,
  _FPCLASS_NN: 0x008,
  _FPCLASS_ND: 0x010,
  _FPCLASS_NZ: 0x020,
  _FPCLASS_PZ: 0x040,
  _FPCLASS_PD: 0x080,
  _FPCLASS_PN: 0x100,
  _FPCLASS_PINF: 0x200,
};

function classOf(x: number, isQuiet: boolean, { smallestNormal }: Format): number {
  if (Number.isNaN(x)) return isQuiet ? CLASSES._FPCLASS_QNAN : CLASSES._FPCLASS_SNAN;
  const negative = isNegative(x);
  if (x === 0) return negative ? CLASSES._FPCLASS_NZ : CLASSES._FPCLASS_PZ;
  if (Math.abs(x) < smallestNormal) return negative ? CLASSES._FPCLASS_ND : CLASSES._FPCLASS_PD;
  if (Number.isFinite(x)) return negative ? CLASSES._FPCLASS_NN : CLASSES._FPCLASS_PN;
  return negative ? CLASSES._FPCLASS_NINF : CLASSES._FPCLASS_PINF;
}

const headers = ['float.h', 'math.h'];
const floatHeaders = ['math.h', 'float.h'];
const returns = c.oneOf(c.int, CLASSES);

function declareTest(name: string, floatName: string, test: (x: number) => boolean): Declarations {
  const body = (_: unknown, { x }: { x: number }): number => Number(test(x));
  return [
    declareFunction({ name, headers, returns: c.int, params: { x: c.double }, body }),
    declareFunction({ name: floatName, headers: floatHeaders, returns: c.int, params: { x: c.float }, body }),
  ];
}

export const declarations: Declarations = [
  declareConstants(['float.h'], CLASSES),
  declareTest('_isnan', '_isnanf', Number.isNaN),
  declareTest('_finite', '_finitef', Number.isFinite),
  declareFunction({
    name: '_fpclass',
    headers,
    returns,
    params: { x: c.doubleBits },
    body: (_, { x }) => classOf(fromBits(x), (x & (1n << 51n)) !== 0n, DOUBLE),
  }),
  declareFunction({
    name: '_fpclassf',
    headers: floatHeaders,
    returns,
    params: { x: c.floatBits },
    body: (_, { x }) => classOf(fromFloatBits(x), (x & (1 << 22)) !== 0, FLOAT),
  }),
];
