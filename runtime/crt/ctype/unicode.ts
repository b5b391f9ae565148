import { BLANK, DEFINED, LETTER, windowsClasses } from '../../windows/cultures/unicode';

/** What `iswctype` tests, in every locale. Below 256 the runtime has its own table, where only a space is blank. */
export function wideClasses(unit: number): number {
  return unit > 0xff ? windowsClasses(unit) : windowsClasses(unit) & ~DEFINED & ~(unit === 0x20 ? 0 : BLANK);
}

/** A byte's classes in the "C" locale. */
export function asciiClasses(byte: number): number {
  return byte > 0x7f ? 0 : wideClasses(byte) & ~LETTER;
}

export const asciiToLower = (code: number): number => (code >= 0x41 && code <= 0x5a ? code + 0x20 : code);
export const asciiToUpper = (code: number): number => (code >= 0x61 && code <= 0x7a ? code - 0x20 : code);
