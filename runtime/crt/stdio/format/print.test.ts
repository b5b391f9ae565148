import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { narrow } from '../../../calls/chars';
import { VarArgs } from '../../../calls/var-args';
import { localeOf } from '../../locale/current';
import { standaloneCrt } from '../../startup/standalone';
import { stringInput } from '../scan/input';
import { scan } from '../scan/scan';
import { formattedText } from './print';

const crt = standaloneCrt();
const [format, slots, text, target] = [1, 2, 3, 4].map(() => crt.heap.allocateInternal(512)) as number[] as [
  number,
  number,
  number,
  number,
];
const settings = { seed: 1972, numRuns: 500 };

function call(specification: string, argument: bigint) {
  narrow.writeString(crt.memory, format, specification);
  crt.memory.set64(slots, argument);
  return { crt, chars: narrow, locale: localeOf(crt), format, args: new VarArgs(crt.memory, slots) };
}

const printed = (specification: string, argument: bigint) =>
  formattedText({ ...call(specification, argument), dialect: 'standard' }, 500) as string;

function scanned(input: string, specification: string) {
  narrow.writeString(crt.memory, text, input);
  const source = stringInput(crt.memory, narrow, text);
  expect(scan(call(specification, BigInt(target)), source, false)).toBe(1);
  return crt.memory.u64(target);
}

describe('printf and scanf', () => {
  it('pad an integer as Intl.NumberFormat does', () => {
    const property = fc.property(fc.integer(), fc.integer({ min: 1, max: 20 }), fc.nat(30), (value, digits, width) => {
      const options = { minimumIntegerDigits: digits, signDisplay: 'always', useGrouping: false } as const;
      const expected = new Intl.NumberFormat('en-US', options).format(value);
      expect(printed(`%+${width || ''}.${digits}d`, BigInt(value))).toBe(expected.padStart(width));
      expect(printed(`%-+${width || ''}.${digits}d`, BigInt(value))).toBe(expected.padEnd(width));
    });
    fc.assert(property, settings);
  });

  it('carry any 64-bit integer through text in any base', () => {
    const bits = fc.bigInt(0n, 2n ** 64n - 1n);
    const property = fc.property(bits, fc.constantFrom(...'duoxX'), (value, type) => {
      expect(scanned(printed(`%#25ll${type}`, value), `%ll${type}`)).toBe(value);
    });
    fc.assert(property, settings);
  });

  it('carry any double through %.17g, %.16e and %a', () => {
    const property = fc.property(fc.double({ noNaN: true }), fc.constantFrom('%.17g', '%.16e', '%a'), (value, how) => {
      const bits = new BigUint64Array(Float64Array.of(value).buffer)[0] as bigint;
      expect(scanned(printed(how, bits), '%lf')).toBe(bits);
    });
    fc.assert(property, settings);
  });
});
