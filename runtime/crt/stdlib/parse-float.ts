import type { Crt } from '../../calls/crt';
import { FE_DOWNWARD, FE_TONEAREST, FE_UPWARD, roundingMode } from '../fenv/environment';
import type { Locale } from '../locale/locale';
import type { CharacterSource } from './character-source';
import { scanFloat, type FloatText } from './scan-float';
import { bitLength, significandOf, type Significand } from './significand';

export interface ParsedFloat {
  /** The IEEE 754 bits: an infinity after overflow, a zero after underflow or with no digits. */
  bits: bigint;
  /** A denormal result is `ok`: only a nonzero number that became zero has underflowed. */
  status: 'ok' | 'no-digits' | 'overflow' | 'underflow';
}

/** How a magnitude is rounded, once the sign has been applied to the rounding mode. */
type Rounding = 'nearest' | 'away' | 'truncate';

interface FloatFormat {
  /** Significant bits, the hidden one included. */
  precision: number;
  /** The smallest denormal is 2 to this power. */
  minExponent: number;
  infinity: bigint;
  sign: bigint;
}

const FORMATS: Record<4 | 8, FloatFormat> = {
  4: { precision: 24, minExponent: -149, infinity: 0xffn << 23n, sign: 1n << 31n },
  8: { precision: 53, minExponent: -1074, infinity: 0x7ffn << 52n, sign: 1n << 63n },
};

/** The UCRT rounds in 64 bits, and gives zero for a longer shift in every rounding mode. */
const MAX_SHIFT = 63;

function roundingOf(crt: Crt, negative: boolean): Rounding {
  const mode = roundingMode(crt);
  if (mode === FE_TONEAREST) return 'nearest';
  return mode === (negative ? FE_DOWNWARD : FE_UPWARD) ? 'away' : 'truncate';
}

function shiftAndRound({ bits, hasTail }: Significand, shift: number, rounding: Rounding): bigint {
  if (shift <= 0) return bits << BigInt(-shift);
  if (shift > MAX_SHIFT) return 0n;
  const kept = bits >> BigInt(shift);
  const dropped = BigInt.asUintN(shift, bits) * 2n + (hasTail ? 1n : 0n);
  const half = 1n << BigInt(shift);
  const roundsUp = {
    nearest: dropped > half || (dropped === half && kept % 2n === 1n),
    away: dropped > 0n,
    truncate: false,
  }[rounding];
  return roundsUp ? kept + 1n : kept;
}

function encode(significand: Significand, format: FloatFormat, rounding: Rounding): ParsedFloat {
  const spareBits = bitLength(significand.bits) - format.precision;
  const lastPlace = Math.max(significand.exponent + spareBits, format.minExponent);
  const rounded = shiftAndRound(significand, lastPlace - significand.exponent, rounding);
  if (rounded === 0n) return { bits: 0n, status: 'underflow' };

  const hiddenBit = 1n << BigInt(format.precision - 1);
  // When a denormal rounds up to the smallest normal number, the UCRT's exponent field is the count of spare bits.
  // That is right for decimal text, which has one, and wrong for hexadecimal text with any other count.
  const wasDenormal = significand.exponent + spareBits < format.minExponent;
  if (wasDenormal && rounded === hiddenBit) return { bits: hiddenBit * BigInt(spareBits), status: 'ok' };

  // The hidden bit, and any carry out of the rounding, add themselves to the exponent field.
  const bits = BigInt(lastPlace - format.minExponent) * hiddenBit + rounded;
  return bits >= format.infinity ? { bits: format.infinity, status: 'overflow' } : { bits, status: 'ok' };
}

function magnitudeOf(crt: Crt, text: FloatText, format: FloatFormat): ParsedFloat {
  switch (text.kind) {
    case 'digits':
      return encode(significandOf(text, format.precision), format, roundingOf(crt, text.negative));
    case 'none':
      return { bits: 0n, status: 'no-digits' };
    case 'zero':
      return { bits: 0n, status: 'ok' };
    case 'underflow':
      return { bits: 0n, status: 'underflow' };
    case 'overflow':
      return { bits: format.infinity, status: 'overflow' };
    case 'infinity':
      return { bits: format.infinity, status: 'ok' };
    case 'nan':
      return { bits: format.sign - 1n, status: 'ok' };
    case 'snan':
      return { bits: format.infinity | 1n, status: 'ok' };
    case 'ind':
      return { bits: format.sign | format.infinity | (1n << BigInt(format.precision - 2)), status: 'ok' };
  }
}

/** Reads a `float` (size 4) or `double` (size 8) as `strtod` does, rounding once. `errno` is left to the caller. */
export function parseFloating(crt: Crt, source: CharacterSource, locale: Locale, size: 4 | 8): ParsedFloat {
  const text = scanFloat(source, locale);
  const { bits, status } = magnitudeOf(crt, text, FORMATS[size]);
  return { bits: text.negative && status !== 'no-digits' ? bits | FORMATS[size].sign : bits, status };
}
