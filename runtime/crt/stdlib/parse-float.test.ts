import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { narrow } from '../../calls/chars';
import { FE_DOWNWARD, FE_TONEAREST, FE_TOWARDZERO, FE_UPWARD, floatEnvironment } from '../fenv/environment';
import { localeOf } from '../locale/current';
import { standaloneCrt } from '../startup/standalone';
import { StringSource } from './character-source';
import { encodeExtended } from './extended-float';
import { parseFloating } from './parse-float';
import { scanFloat } from './scan-float';

const Exact = Decimal.clone({ precision: 1200 });
const options = { seed: 754, numRuns: 400 };
const crt = standaloneCrt();
const address = crt.heap.allocate(2000);
const view = new DataView(new ArrayBuffer(8));

function sourceOf(text: string) {
  narrow.writeString(crt.memory, address, text);
  return new StringSource(crt.memory, narrow, address);
}

function bitsOf(text: string, size: 4 | 8, mode = FE_TONEAREST) {
  floatEnvironment(crt).rounding = mode;
  const source = sourceOf(text);
  const { bits } = parseFloating(crt, source, localeOf(crt), size);
  expect(source.position).toBe(text.length);
  return bits;
}

function numberOf(bits: bigint, size: 4 | 8) {
  view.setBigUint64(0, bits);
  return size === 8 ? view.getFloat64(0) : view.getFloat32(4);
}

function exactValue(bits: bigint, size: 4 | 8) {
  const [fractionBits, lowest] = size === 8 ? [52n, -1074] : [23n, -149];
  const field = Number(bits >> fractionBits);
  const integer = (bits % 2n ** fractionBits) + (field > 0 ? 2n ** fractionBits : 0n);
  const power = lowest + Math.max(field - 1, 0);
  return new Exact(String(integer)).times(new Exact(power < 0 ? 0.5 : 2).pow(Math.abs(power)));
}

test('decimal text gives the double that Number gives', () => {
  const mantissa = fc.stringMatching(/^-?[0-9]{1,25}(\.[0-9]{0,25})?$/);
  fc.assert(
    fc.property(mantissa, fc.integer({ min: -350, max: 320 }), (digits, exponent) => {
      const text = `${digits}e${exponent}`;
      expect(numberOf(bitsOf(text, 8), 8)).toBe(Number(text));
    }),
    { ...options, numRuns: 3000 },
  );
});

/** The UCRT can take these to be a little larger than they are: see tests/convert-float-bits.c. */
const hasShortFraction = (value: Decimal) => !value.isInteger() && value.decimalPlaces() <= 9;

const FINITE_BITS = [
  { size: 4, lowBits: fc.bigInt(1n, 0x7f7ffffen) },
  { size: 8, lowBits: fc.bigInt(1n, 0x7feffffffffffffen) },
] as const;

test.each(FINITE_BITS)('text between two neighbors of size $size rounds once, in each mode', ({ size, lowBits }) => {
  fc.assert(
    fc.property(lowBits, (low) => {
      const [below, above] = [exactValue(low, size), exactValue(low + 1n, size)];
      const middle = below.plus(above).div(2);
      const text = (value: Decimal, rounding: Decimal.Rounding = Decimal.ROUND_DOWN) =>
        value.toExponential(767, rounding);
      const nudge = middle.times('1e-700');

      if (!hasShortFraction(below)) expect(bitsOf(text(below), size, FE_UPWARD)).toBe(low);
      if (!hasShortFraction(middle)) expect(bitsOf(text(middle), size)).toBe(low + (low % 2n));
      expect(bitsOf(text(middle.plus(nudge)), size)).toBe(low + 1n);
      expect(bitsOf(text(middle.minus(nudge)), size)).toBe(low);
      expect(bitsOf(text(middle), size, FE_UPWARD)).toBe(low + 1n);
      expect(bitsOf(text(middle), size, FE_TOWARDZERO)).toBe(low);
      expect(numberOf(bitsOf(text(middle.neg()), size, FE_DOWNWARD), size)).toBe(-numberOf(low + 1n, size));
    }),
    { ...options, numRuns: 150 },
  );
});

test('hexadecimal text gives the double that decimal.js gives', () => {
  const mantissa = fc.stringMatching(/^[1-9a-f]\.[0-9a-f]{1,20}$/);
  fc.assert(
    fc.property(mantissa, fc.integer({ min: -1020, max: 1030 }), (digits, exponent) => {
      const text = `0x${digits}p${exponent}`;
      expect(numberOf(bitsOf(text, 8), 8)).toBe(new Exact(text).toNumber());
    }),
    options,
  );
});

test('an extended result is within 0.501 of a unit in its last place', () => {
  const Wide = Decimal.clone({ precision: 60 });
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 24n - 1n), fc.integer({ min: -4900, max: 4900 }), (digits, exponent) => {
      const text = `${digits}e${exponent}`;
      const { bits } = encodeExtended(scanFloat(sourceOf(text), localeOf(crt)));
      const inUnits = new Wide(text).div(new Wide(2).pow(Number(bits >> 64n) - 16383 - 63));
      expect(
        inUnits
          .minus(String(bits % 2n ** 64n))
          .abs()
          .toNumber(),
      ).toBeLessThan(0.501);
    }),
    options,
  );
});
