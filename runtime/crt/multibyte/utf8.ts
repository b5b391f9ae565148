// UTF-8 a piece at a time, with the unfinished character kept in an mbstate_t as the runtime lays it out.
import type { Crt } from '../../calls/crt';
import { EILSEQ } from '../errno/codes';
import { INCOMPLETE, INVALID, resetState, type ShiftState } from './shift-state';

export interface Decoded {
  /** Bytes used; 0 for the terminator; or `INVALID` or `INCOMPLETE`. */
  length: number;
  /** Undefined where there is nothing to store. */
  value?: number;
}

export const MAX_UNIT = 0xffff;
const MAX_CODE_POINT = 0x10ffff;
/** The first code point that needs two, three and four bytes. */
const THRESHOLDS = [0x80, 0x800, 0x10000];

const isSurrogate = (value: number): boolean => value >= 0xd800 && value <= 0xdfff;

/** 0 for a value that UTF-8 cannot hold. */
function encodedLength(value: number): number {
  return isSurrogate(value) || value > MAX_CODE_POINT ? 0 : 1 + THRESHOLDS.filter((first) => value >= first).length;
}

function reject(crt: Crt, state: ShiftState): void {
  resetState(state);
  crt.errno = EILSEQ;
}

/** In the state, `_Wchar` holds the bits so far, `_Byte` the sequence's length and `_State` the bytes still due. */
export function decodeUtf8(crt: Crt, byteAt: (index: number) => number, available: number, state: ShiftState): Decoded {
  const invalid = (): Decoded => (reject(crt, state), { length: INVALID });
  if (available === 0) return { length: INCOMPLETE };
  let used = 0;
  if (state._State === 0) {
    const lead = byteAt(used++);
    if (lead < 0x80) return { length: Number(lead !== 0), value: lead };
    const leadingOnes = Math.clz32(~(lead << 24));
    Object.assign(state, { _Wchar: lead & (0x7f >> leadingOnes), _Byte: leadingOnes, _State: leadingOnes - 1 });
  }
  if (state._Byte < 2 || state._Byte > 4 || state._State >= state._Byte) return invalid();
  for (; state._State > 0; state._State--) {
    if (used === available) return { length: INCOMPLETE };
    const byte = byteAt(used++);
    if (byte >> 6 !== 0b10) return invalid();
    state._Wchar = state._Wchar * 64 + (byte & 0x3f);
  }
  const value = state._Wchar;
  if (encodedLength(value) !== state._Byte) return invalid();
  resetState(state);
  return { length: used, value };
}

/** Undefined, with `errno` set, for a surrogate or a value beyond Unicode. */
export function encodeUtf8(crt: Crt, value: number, state: ShiftState): string | undefined {
  const length = encodedLength(value);
  if (length === 0) return void reject(crt, state);
  if (value === 0 || length > 1) resetState(state);
  if (length === 1) return String.fromCharCode(value);
  const bytes = Array.from({ length }, (_, index) => {
    const bits = value >> (6 * (length - 1 - index));
    return index === 0 ? ((0xff00 >> length) & 0xff) | bits : 0x80 | (bits & 0x3f);
  });
  return String.fromCharCode(...bytes);
}

/** A high surrogate gives no bytes: it waits in the state for its partner. */
export function encodeUtf16Unit(crt: Crt, unit: number, state: ShiftState): string | undefined {
  const isLow = isSurrogate(unit) && unit >= 0xdc00;
  if (isLow !== (state._Wchar !== 0)) return void reject(crt, state);
  if (isLow) return encodeUtf8(crt, state._Wchar + (unit & 0x3ff), state);
  if (!isSurrogate(unit)) return encodeUtf8(crt, unit, state);
  state._Wchar = 0x10000 + ((unit & 0x3ff) << 10);
  return '';
}
