import { BYTES, bytesOfCode, codeOfBytes, UTF8, type CodePage } from '../../windows/code-pages/code-page';
import { LOWER, unicodeToLower, unicodeToUpper, UPPER, windowsClasses } from '../../windows/cultures/unicode';
import { memoize } from '../../windows/memoize';
import { LEADBYTE } from '../ctype/masks';
import * as unicode from '../ctype/unicode';
import type { CharacterTypes } from './locale';

/** Windows's classes for a one- or two-byte code; 0 unless it is exactly one character of the code page. */
export function classesOfCode(codePage: CodePage, code: number): number {
  const character = codePage.decode(bytesOfCode(code));
  return character?.length === 1 ? windowsClasses(character.charCodeAt(0)) : 0;
}

/** Changes a code's case by way of Unicode, as Windows does. A code that is no character stays as it is. */
export function mapCode(codePage: CodePage, code: number, mapUnit: (unit: number) => number): number {
  const character = codePage.decode(bytesOfCode(code));
  if (character?.length !== 1) return code;
  return codeOfBytes(codePage.encodeOrDefault(String.fromCharCode(mapUnit(character.charCodeAt(0)))));
}

export const C_CHARACTER_TYPES: CharacterTypes = {
  isC: true,
  classes: unicode.asciiClasses,
  toLower: unicode.asciiToLower,
  toUpper: unicode.asciiToUpper,
  wideToLower: unicode.asciiToLower,
  wideToUpper: unicode.asciiToUpper,
};

export const characterTypesOf = memoize((codePage: CodePage): CharacterTypes => {
  const classes = BYTES.map((byte) => (codePage.isLeadByte(byte) ? LEADBYTE : classesOfCode(codePage, byte)));
  const toLower = memoize((byte: number) => mapCode(codePage, byte, unicodeToLower));
  const toUpper = memoize((byte: number) => mapCode(codePage, byte, unicodeToUpper));
  // The runtime looks a wide character below 256 up in the table for bytes, whatever that byte means in the code page.
  const wideMapping = (from: number, mapByte: typeof toLower, mapUnit: typeof toLower) => (unit: number) => {
    if (unit > 0xff || codePage.id === UTF8) return mapUnit(unit);
    return unicode.wideClasses(unit) & from ? mapByte(unit) : unit;
  };
  return {
    isC: false,
    classes: (byte) => classes[byte] ?? 0,
    toLower,
    toUpper,
    wideToLower: wideMapping(UPPER, toLower, unicodeToLower),
    wideToUpper: wideMapping(LOWER, toUpper, unicodeToUpper),
  };
});
