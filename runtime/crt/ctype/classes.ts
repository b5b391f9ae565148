import { BLANK, CONTROL, DIGIT, HEX, LOWER, PUNCT, SPACE, UPPER } from '../../windows/cultures/unicode';
import { ALPHA, LEADBYTE } from './masks';

/** The mask behind each `is` function, under the name that `wctype` takes. */
export const CLASS_MASKS = {
  alnum: ALPHA | DIGIT,
  alpha: ALPHA,
  blank: BLANK,
  cntrl: CONTROL,
  digit: DIGIT,
  graph: PUNCT | ALPHA | DIGIT,
  lower: LOWER,
  print: BLANK | PUNCT | ALPHA | DIGIT,
  punct: PUNCT,
  space: SPACE,
  upper: UPPER,
  xdigit: HEX,
};

export const MASK_CONSTANTS = {
  _ALPHA: ALPHA,
  _UPPER: UPPER,
  _LOWER: LOWER,
  _DIGIT: DIGIT,
  _SPACE: SPACE,
  _PUNCT: PUNCT,
  _CONTROL: CONTROL,
  _BLANK: BLANK,
  _HEX: HEX,
  _LEADBYTE: LEADBYTE,
};

/** No table of the "C" locale marks a tab as blank, so the `blank` functions test for it by value. */
export const TAB = 0x09;

/** `<ctype.h>` has the wide functions too. */
export const WIDE_HEADERS = ['wctype.h', 'ctype.h', 'wchar.h'];
