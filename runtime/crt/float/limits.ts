import { declareConstants, type Declarations } from '../../calls/declare';

const DOUBLE = {
  DIG: 15,
  EPSILON: '2.2204460492503131e-016',
  HAS_SUBNORM: 1,
  MANT_DIG: 53,
  MAX: '1.7976931348623158e+308',
  MAX_10_EXP: 308,
  MAX_EXP: 1024,
  MIN: '2.2250738585072014e-308',
  MIN_10_EXP: -307,
  MIN_EXP: -1021,
  TRUE_MIN: '4.9406564584124654e-324',
};

const FLOAT = {
  DECIMAL_DIG: 9,
  DIG: 6,
  EPSILON: '1.192092896e-07F',
  HAS_SUBNORM: 1,
  GUARD: 0,
  MANT_DIG: 24,
  MAX: '3.402823466e+38F',
  MAX_10_EXP: 38,
  MAX_EXP: 128,
  MIN: '1.175494351e-38F',
  MIN_10_EXP: -37,
  MIN_EXP: -125,
  NORMALIZE: 0,
  RADIX: 2,
  TRUE_MIN: '1.401298464e-45F',
};

function prefixed(prefix: string, limits: Record<string, number | string>): Record<string, number | string> {
  return Object.fromEntries(Object.entries(limits).map(([name, value]) => [prefix + name, value]));
}

export const declarations: Declarations = [
  declareConstants(['float.h'], {
    ...prefixed('FLT_', FLOAT),
    ...prefixed('DBL_', DOUBLE),
    // The long double limits are plain double constants on Windows, without an L.
    ...prefixed('LDBL_', DOUBLE),
    DBL_DECIMAL_DIG: 17,
    DECIMAL_DIG: 17,
    _DBL_RADIX: 2,
    _LDBL_RADIX: 2,
    FLT_EVAL_METHOD: 0,
  }),
];
