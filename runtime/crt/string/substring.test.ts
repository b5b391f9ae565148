import fc from 'fast-check';
import { expect, test } from 'vitest';
import { narrow, wide } from '../../calls/chars';
import { standaloneCrt } from '../startup/standalone';
import { findSubstring } from './substring';

const repetitive = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'a', 'b'), minLength, maxLength, size: 'max' });

test.each([narrow, wide])('finds what indexOf finds in $kind text', (chars) => {
  const { memory, heap } = standaloneCrt();
  const buffer = heap.allocate(128);
  const property = fc.property(repetitive(0, 60), repetitive(1, 7), (text, sought) => {
    chars.writeString(memory, buffer, text);
    const index = text.indexOf(sought);
    expect(findSubstring(memory, chars, buffer, sought, undefined)).toBe(index < 0 ? 0 : chars.at(buffer, index));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
