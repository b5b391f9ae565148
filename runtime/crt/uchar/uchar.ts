// These convert to and from UTF-8 whatever the locale.
import { store, type CType } from '../../calls/c-type';
import { narrow } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { bytesAt } from '../multibyte/character';
import { INVALID, mbstate, resetState, withState, type ShiftState } from '../multibyte/shift-state';
import { decodeUtf8, encodeUtf16Unit, encodeUtf8, MAX_UNIT, type Decoded } from '../multibyte/utf8';
import { characterBytes } from '../multibyte/wctomb';

const headers = ['uchar.h'];
/** `(size_t)-3`: this result came from the state, and no input was used. */
const FROM_STATE = -3;
/** In `_State`: `_Wchar` holds a character whose low surrogate is still to be delivered. */
const OWES_SURROGATE = 0xffff;

type Decoder = (crt: Crt, source: number, count: number, state: ShiftState) => Decoded;
type Encoder = typeof encodeUtf8;

const decode32: Decoder = (crt, source, count, state) =>
  source === 0
    ? { length: decodeUtf8(crt, () => 0, 1, state).length }
    : decodeUtf8(crt, bytesAt(crt, source), count, state);

const decode16: Decoder = (crt, source, count, state) => {
  if (state._State === OWES_SURROGATE) {
    const value = 0xdc00 | (state._Wchar & 0x3ff);
    resetState(state);
    return { length: FROM_STATE, value };
  }
  const { length, value } = decode32(crt, source, count, state);
  if (value === undefined || value <= MAX_UNIT) return { length, value };
  Object.assign(state, { _Wchar: value, _State: OWES_SURROGATE });
  return { length, value: String.fromCodePoint(value).charCodeAt(0) };
};

function converters(
  [decoderName, encoderName]: [string, string],
  bits: 16 | 32,
  base: CType<number>,
  decode: Decoder,
  encode: Encoder,
): Declarations {
  const type = c.named(`char${bits}_t`, base);
  return [
    declareType({
      name: type.spelling,
      headers,
      definition: `#ifndef __cplusplus\ntypedef ${base.spelling} ${type.spelling};\n#endif`,
    }),
    declareFunction({
      name: decoderName,
      headers,
      returns: c.size,
      params: { dest: c.outRef(type), source: c.inString(narrow, 'count'), count: c.size, state: c.ref(mbstate) },
      body(crt, { dest, source, count, state }) {
        const { length, value } = withState(crt, state, decoderName, (shift) => decode(crt, source, count, shift));
        if (dest !== 0 && value !== undefined) store(crt.memory, type, dest, value);
        return length;
      },
    }),
    declareFunction({
      name: encoderName,
      headers,
      returns: c.size,
      params: { dest: characterBytes, c: type, state: c.ref(mbstate) },
      body(crt, { dest, c, state }) {
        // c32rtomb has no state of its own, and clears the null one for anything but ASCII.
        if (state === 0 && bits === 32 && (dest === 0 || c === 0 || c > 0x7f)) crt.memory.set32(state, 0);
        const value = dest === 0 && bits === 32 ? 0 : c;
        const bytes = withState(crt, state, encoderName, (shift) => encode(crt, value, shift));
        if (bytes === undefined) return INVALID;
        if (dest === 0) return Math.min(bytes.length, 1);
        narrow.writeUnits(crt.memory, dest, bytes);
        return bytes.length;
      },
    }),
  ];
}

export const declarations: Declarations = [
  converters(['mbrtoc16', 'c16rtomb'], 16, c.ushort, decode16, encodeUtf16Unit),
  converters(['mbrtoc32', 'c32rtomb'], 32, c.uint, decode32, encodeUtf8),
];
