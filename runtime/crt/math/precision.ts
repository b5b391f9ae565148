import type { CType } from '../../calls/c-type';
import * as c from '../../calls/types';

/** An IEEE 754 binary format. */
export interface Format {
  size: 4 | 8;
  significandBits: number;
  /** The exponent of the smallest subnormal number. */
  lowestExponent: number;
  smallestNormal: number;
  largest: number;
}

export const DOUBLE: Format = {
  size: 8,
  significandBits: 53,
  lowestExponent: -1074,
  smallestNormal: 2.2250738585072014e-308,
  largest: Number.MAX_VALUE,
};

export const FLOAT: Format = {
  size: 4,
  significandBits: 24,
  lowestExponent: -149,
  smallestNormal: 1.1754943508222875e-38,
  largest: 3.4028234663852886e38,
};

/** One of the three forms that a math function comes in. */
export interface Precision {
  type: CType<number>;
  /** For a function that must see or choose the sign of a NaN. */
  bits: CType<number | bigint>;
  format: Format;
}

export type ByPrecision<Value> = readonly [double: Value, float: Value, longDouble: Value];

/** Declares the three forms of a function, each under its own name or names. */
export function eachPrecision<Names, Declared>(
  [double, float, longDouble]: ByPrecision<Names>,
  declare: (names: Names, precision: Precision) => Declared,
): Declared[] {
  return [
    declare(double, { type: c.double, bits: c.doubleBits, format: DOUBLE }),
    declare(float, { type: c.float, bits: c.floatBits, format: FLOAT }),
    declare(longDouble, { type: c.longDouble, bits: c.longDoubleBits, format: DOUBLE }),
  ];
}
