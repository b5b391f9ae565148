import type { Chars } from '../../../calls/chars';
import type { Crt } from '../../../calls/crt';
import type { Locale } from '../../locale/locale';

/** What every conversion of one call shares. */
export interface FormatContext {
  crt: Crt;
  chars: Chars;
  locale: Locale;
}

/** A converted argument before padding: `prefix`, `head`, `zeros` zeros, then `tail`. */
export interface Field {
  /** The sign and `0x`, which go before any padding with zeros. */
  prefix?: string;
  head: string;
  zeros?: number;
  tail?: string;
  /** What counts toward the width, for a string whose length changes as it is converted. */
  length?: number;
  ignoresZeroFlag?: boolean;
  /** `head` ends at a character that could not be converted, and the call fails there. */
  isCutShort?: boolean;
}
