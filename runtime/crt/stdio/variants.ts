import type { CType } from '../../calls/c-type';
import type { Chars } from '../../calls/chars';
import * as c from '../../calls/types';
import { EOF, WEOF } from './stream-state';

/** One character or the end-of-file value, as `getc` and `getwc` return it. */
export function characterOrEnd(chars: Chars): CType<number> {
  return chars.size === 1 ? c.oneOf(c.character(c.int), { EOF }) : c.oneOf(c.wint, { WEOF });
}

export function endOf(chars: Chars): number {
  return chars.size === 1 ? EOF : WEOF;
}

/** An `int` that is `EOF` on failure. */
export const status = c.oneOf(c.int, { EOF });
