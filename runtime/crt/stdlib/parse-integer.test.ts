import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wide } from '../../calls/chars';
import { ERANGE } from '../errno/codes';
import { localeOf } from '../locale/current';
import { standaloneCrt } from '../startup/standalone';
import { StringSource } from './character-source';
import { parseInteger } from './parse-integer';

const crt = standaloneCrt();
const address = crt.heap.allocate(400);

const nearLimit = fc
  .tuple(fc.constantFrom(31n, 32n, 63n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([power, offset, sign]) => sign * (2n ** power + offset));

test('reads what BigInt writes, and clamps it as ISO C says', () => {
  const values = fc.oneof(nearLimit, fc.bigInt(-(2n ** 66n), 2n ** 66n), fc.integer().map(BigInt));
  const formats = fc.record({
    base: fc.integer({ min: 2, max: 36 }),
    bits: fc.constantFrom(32, 64),
    signed: fc.boolean(),
  });
  fc.assert(
    fc.property(values, formats, (value, format) => {
      const text = ` ${value.toString(format.base)}`;
      wide.writeString(crt.memory, address, `${text}!`);
      const source = new StringSource(crt.memory, wide, address);
      crt.errno = 0;
      const result = parseInteger(crt, source, localeOf(crt), format);

      const range = 2n ** BigInt(format.bits);
      const [min, max] = format.signed ? [-range / 2n, range / 2n - 1n] : [1n - range, range - 1n];
      const fits = value >= min && value <= max;
      const limit = format.signed && value < 0n ? min : max;
      expect(result).toBe(fits ? (format.signed ? value : (value + range) % range) : limit);
      expect(crt.errno).toBe(fits ? 0 : ERANGE);
      expect(source.position).toBe(text.length);
    }),
    { seed: 36, numRuns: 2000 },
  );
});
