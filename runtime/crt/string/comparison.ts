// What the ordinal, case-insensitive and collating comparisons share.
import type { CType } from '../../calls/c-type';
import { multibyte, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import * as c from '../../calls/types';
import { INT_MAX } from '../corecrt/secure-buffer';
import { EINVAL } from '../errno/codes';
import type { MultibyteCodePage } from '../locale/locale';
import { bytesIn, characterAt, isHalfCharacter, type Limit } from './double-byte';
import { nullAmong } from './family';

export const NLSCMPERROR = INT_MAX;

export const comparisonResult = c.oneOf(c.int, { _NLSCMPERROR: NLSCMPERROR });

export interface Operands {
  left: number;
  right: number;
  count?: number;
}

/** Maps a character to the form in which it is compared. */
export type Fold = (character: number) => number;

export function operandTypes(chars: Chars): Record<'left' | 'right', CType<number>> {
  return { left: c.inString(chars), right: c.inString(chars) };
}

/** The error result, if either string is null. */
export function rejectNull(crt: Crt, { left, right }: Operands): number | undefined {
  const reason = nullAmong({ left, right });
  return reason === undefined ? undefined : crt.invalid(reason, EINVAL, NLSCMPERROR);
}

export function rejectHugeCount(crt: Crt, { count = 0 }: Operands): number | undefined {
  return count > INT_MAX ? crt.invalid('count is greater than INT_MAX', EINVAL, NLSCMPERROR) : undefined;
}

/** -1, 0 or 1. Half a character ends a string. `fold` may refuse a character by giving NaN. */
export function compareDoubleByte(
  crt: Crt,
  { left, right, count = Infinity }: Operands,
  unit: keyof Limit,
  page: MultibyteCodePage,
  fold: Fold = (character) => character,
): number {
  const { memory } = crt;
  const read = (address: number, remaining: number): number => {
    const isLastByte = unit === 'bytes' && remaining === 1;
    const character = isLastByte ? memory.u8(address) : characterAt(memory, multibyte, address, page);
    return isHalfCharacter(character, page) ? 0 : character;
  };
  for (let offset = 0, remaining = count; remaining > 0;) {
    const character = read(left + offset, remaining);
    const difference = fold(character) - fold(read(right + offset, remaining));
    if (Number.isNaN(difference)) return crt.fail(EINVAL, NLSCMPERROR);
    if (difference !== 0 || character === 0) return Math.sign(difference);
    const width = bytesIn(multibyte, character);
    offset += width;
    remaining -= unit === 'bytes' ? width : 1;
  }
  return 0;
}
