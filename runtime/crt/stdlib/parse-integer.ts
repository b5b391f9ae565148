import type { Crt } from '../../calls/crt';
import { ERANGE } from '../errno/codes';
import type { Locale } from '../locale/locale';
import type { CharacterSource } from './character-source';
import { NumberScanner } from './number-scanner';

export interface IntegerFormat {
  /** 2 to 36, or 0 to go by the prefix. */
  base: number;
  bits: 32 | 64;
  signed: boolean;
}

/** The base to read in, and whether a leading zero was taken that counts as a digit. */
function takePrefix(scanner: NumberScanner, base: number): { radix: number; hasDigits: boolean } {
  if ((base !== 0 && base !== 16) || scanner.digit !== 0) return { radix: base || 10, hasDigits: false };
  scanner.advance();
  // A bare "0x" is no number at all here, where ISO C reads the zero.
  return scanner.take('xX') ? { radix: 16, hasDigits: false } : { radix: base || 8, hasDigits: true };
}

/** Reads an integer as `strtol` does. Out of range, it sets `ERANGE` and gives the nearest limit. */
export function parseInteger(
  crt: Crt,
  source: CharacterSource,
  locale: Locale,
  { base, bits, signed }: IntegerFormat,
): bigint {
  const scanner = new NumberScanner(source);
  const negative = scanner.takeSign(locale);
  const prefix = takePrefix(scanner, base);
  const limit = signed ? (1n << BigInt(bits - 1)) - (negative ? 0n : 1n) : (1n << BigInt(bits)) - 1n;

  let { hasDigits } = prefix;
  let magnitude = 0n;
  for (; scanner.digit < prefix.radix; scanner.advance()) {
    hasDigits = true;
    if (magnitude <= limit) magnitude = magnitude * BigInt(prefix.radix) + BigInt(scanner.digit);
  }
  if (!hasDigits) {
    scanner.retreat();
    return 0n;
  }

  scanner.finish();
  if (magnitude > limit) return crt.fail(ERANGE, signed && negative ? -limit : limit);
  const value = negative ? -magnitude : magnitude;
  return signed ? value : BigInt.asUintN(bits, value);
}
