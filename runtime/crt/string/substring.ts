import type { Chars } from '../../calls/chars';
import type { Memory } from '../../machine/memory';
import { bytesIn, characterAt } from './double-byte';
import type { DoubleByte } from './family';

/**
 * The address of the first match that starts a character, or 0. Knuth-Morris-Pratt keeps the time linear without
 * measuring the string first, which would make a loop over all the matches quadratic.
 */
export function findSubstring(memory: Memory, chars: Chars, string: number, sought: string, page: DoubleByte): number {
  /** For each length of partial match, the longest shorter one that ends at the same place. */
  const fallback = [0, 0];
  const extend = (length: number, unit: number): number => {
    let matched = length;
    while (matched > 0 && sought.charCodeAt(matched) !== unit) matched = fallback[matched] ?? 0;
    return sought.charCodeAt(matched) === unit ? matched + 1 : 0;
  };
  for (let index = 1; index < sought.length; index++)
    fallback.push(extend(fallback[index] ?? 0, sought.charCodeAt(index)));

  let boundary = string;
  for (let index = 0, matched = 0, unit; (unit = chars.get(memory, string, index)) !== 0; index++) {
    matched = extend(matched, unit);
    if (matched < sought.length) continue;
    const start = chars.at(string, index + 1 - matched);
    if (!page) return start;
    while (boundary < start) boundary += bytesIn(chars, characterAt(memory, chars, boundary, page));
    if (boundary === start) return start;
  }
  return 0;
}
