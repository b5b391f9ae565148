import { LETTER, LOWER, UPPER } from '../../windows/cultures/unicode';

export const ALPHA = LETTER | UPPER | LOWER;
export const LEADBYTE = 0x8000;

/** The bits of the multibyte code page's table, which the `_ismbb` functions test. */
export const MB_SINGLE = 0x01;
export const MB_PUNCT = 0x02;
export const MB_LEAD = 0x04;
export const MB_TRAIL = 0x08;
export const MB_UPPER = 0x10;
export const MB_LOWER = 0x20;
