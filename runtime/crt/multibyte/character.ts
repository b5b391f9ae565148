// One character, between the locale's code page and wchar_t.
import type { Crt } from '../../calls/crt';
import { UTF8, type CodePage } from '../../windows/code-pages/code-page';
import { EILSEQ } from '../errno/codes';
import { INCOMPLETE, INVALID, type ShiftState } from './shift-state';
import { decodeUtf8, MAX_UNIT, type Decoded } from './utf8';

const REPLACEMENT_CHARACTER = 0xfffd;

export function bytesAt(crt: Crt, address: number): (index: number) => number {
  return (index) => crt.memory.u8(address + index);
}

export function unitOf(codePage: CodePage, ...bytes: number[]): number | undefined {
  const text = codePage.decode(String.fromCharCode(...bytes));
  return text?.length === 1 ? text.charCodeAt(0) : undefined;
}

/** What `mbrtowc` and `mbtowc` share. A pending lead byte is the low byte of `_Wchar`. */
export function decodeCharacter(
  crt: Crt,
  codePage: CodePage,
  byteAt: (index: number) => number,
  available: number,
  state: ShiftState,
): Decoded {
  if (available === 0 || byteAt(0) === 0) return { length: 0, value: 0 };
  if (codePage.id === UTF8) {
    const { length, value } = decodeUtf8(crt, byteAt, available, state);
    return { length, value: value !== undefined && value > MAX_UNIT ? REPLACEMENT_CHARACTER : value };
  }
  const result = (length: number, value: number | undefined): Decoded =>
    value === undefined ? crt.fail(EILSEQ, { length: INVALID }) : { length, value };
  const first = byteAt(0);
  if (state._Wchar !== 0 && codePage.id !== 0) {
    const lead = state._Wchar & 0xff;
    state._Wchar = 0;
    // Both bytes are counted, although this call took only one.
    return result(2, unitOf(codePage, lead, first));
  }
  if (!codePage.isLeadByte(first)) return result(1, unitOf(codePage, first));
  if (available < 2) {
    state._Wchar = first;
    return { length: INCOMPLETE };
  }
  // A pair that is no character still passes, unless the terminator is its second byte.
  return byteAt(1) === 0 ? result(2, undefined) : { length: 2, value: unitOf(codePage, first, byteAt(1)) };
}

export interface Encoded {
  /** For a character that a Windows code page lacks, the `?` that is written all the same. */
  bytes: string;
  isValid: boolean;
}

export function encodeCharacter(codePage: CodePage, unit: number): Encoded {
  const bytes = codePage.encode(String.fromCharCode(unit));
  if (bytes !== undefined) return { bytes, isValid: true };
  return { bytes: codePage.id === 0 || codePage.id === UTF8 ? '' : '?', isValid: false };
}
