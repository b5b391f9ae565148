import { wide, type Chars } from '../../calls/chars';
import { ANSI_CODE_PAGE } from './code-page';

/** Windows's UTF-16 text as a function of this width receives it: narrow text is in the ANSI code page. */
export function fromSystemText(chars: Chars, text: string): string {
  return chars === wide ? text : ANSI_CODE_PAGE.encodeOrDefault(text);
}

export function toSystemText(chars: Chars, text: string): string {
  // Code page 1252 has a character for every byte.
  return chars === wide ? text : (ANSI_CODE_PAGE.decode(text) ?? text);
}
