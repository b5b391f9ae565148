// Searching and comparing by element, with no notion of double-byte characters.
import type { Chars } from '../../calls/chars';
import type { Memory } from '../../machine/memory';

/** The address of the first of `count` elements that equals `unit`, or 0. Nothing past it is read. */
export function findUnit(memory: Memory, chars: Chars, start: number, unit: number, count: number): number {
  let index = 0;
  if (chars.size === 1) index = memory.distanceTo(unit & 0xff, start, count);
  else while (index < count && memory.u16(start + index * 2) !== unit) index++;
  return index < count ? chars.at(start, index) : 0;
}

/** The first difference between two buffers of `count` elements. */
export function bufferDifference(memory: Memory, chars: Chars, left: number, right: number, count: number): number {
  for (let index = 0; index < count; index++) {
    const difference = chars.get(memory, left, index) - chars.get(memory, right, index);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The first difference between two strings, within `max` elements. */
export function stringDifference(memory: Memory, chars: Chars, left: number, right: number, max = Infinity): number {
  for (let index = 0; index < max; index++) {
    const unit = chars.get(memory, left, index);
    const difference = unit - chars.get(memory, right, index);
    if (difference !== 0 || unit === 0) return difference;
  }
  return 0;
}
