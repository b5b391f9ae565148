// Whole strings, between the locale's code page and wchar_t. With a null `dest` they only count, and `limit` is ignored.
import { narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { UTF8, type CodePage } from '../../windows/code-pages/code-page';
import { INT_MAX } from '../corecrt/secure-buffer';
import { EILSEQ } from '../errno/codes';
import { bytesAt, decodeCharacter, encodeCharacter } from './character';
import { initialState, INVALID, type ShiftState } from './shift-state';
import { decodeUtf8, encodeUtf16Unit } from './utf8';

export interface Conversion {
  crt: Crt;
  codePage: CodePage;
  dest: number;
  source: number;
  /** In elements of `dest`. */
  limit: number;
}

export interface Progress {
  /** Elements of output, less the terminator; or `INVALID`. */
  count: number;
  /** The first character not converted; 0 after the terminator. */
  next: number;
}

/** One source character: its size in bytes, and its output, which is undefined if it is invalid. */
type Step = (address: number, count: number) => { size: number; output: string | undefined };

/** @param readsAhead Whether a full buffer still lets the next character be examined. */
function convert({ crt, dest, source, limit }: Conversion, chars: Chars, step: Step, readsAhead = false): Progress {
  const room = dest === 0 ? Infinity : limit;
  let [count, next] = [0, source];
  while (count < room || readsAhead) {
    const { size, output } = step(next, count);
    if (output === undefined) return crt.fail(EILSEQ, { count: INVALID, next });
    if (count + output.length > room) break;
    if (dest !== 0) chars.writeUnits(crt.memory, chars.at(dest, count), output);
    if (size === 0) return { count, next: 0 };
    count += output.length;
    next += size;
  }
  return { count, next };
}

/** @param isStrict Whether a double-byte code that is no character is an error, or becomes a null character. */
export function widen(conversion: Conversion, state: ShiftState, isStrict = false): Progress {
  const { crt, codePage, dest } = conversion;
  return convert(conversion, wide, (address, count) => {
    const byteAt = bytesAt(crt, address);
    if (codePage.id === UTF8) {
      const { length, value } = decodeUtf8(crt, byteAt, Infinity, state);
      return { size: length, output: value === undefined ? undefined : String.fromCodePoint(value) };
    }
    if (dest !== 0) wide.set(crt.memory, dest, count, 0);
    const { length, value } = decodeCharacter(crt, codePage, byteAt, Infinity, state);
    const isInvalid = length === INVALID || (isStrict && value === undefined);
    return { size: length, output: isInvalid ? undefined : String.fromCharCode(value ?? 0) };
  });
}

export function narrowDown(conversion: Conversion, state: ShiftState): Progress {
  const { crt, codePage, dest, limit } = conversion;
  const utf8Step: Step = (address) => {
    const unit = crt.memory.u16(address);
    const output = encodeUtf16Unit(crt, unit, state);
    if (output !== '') return { size: unit === 0 ? 0 : wide.size, output };
    return { size: 2 * wide.size, output: encodeUtf16Unit(crt, crt.memory.u16(address + wide.size), state) };
  };
  const codePageStep: Step = (address, count) => {
    const unit = crt.memory.u16(address);
    const { bytes, isValid } = encodeCharacter(codePage, unit);
    state._Wchar = 0;
    if (!isValid && dest !== 0 && limit - count >= codePage.maxCharSize)
      narrow.writeUnits(crt.memory, dest + count, bytes);
    return { size: unit === 0 ? 0 : wide.size, output: isValid ? bytes : undefined };
  };
  return codePage.id === UTF8 ? convert(conversion, narrow, utf8Step, true) : convert(conversion, narrow, codePageStep);
}

/** `mbstowcs` and `wcstombs` hand the whole string to Windows, unless the locale is "C" or UTF-8. */
const usesWindows = ({ codePage, dest }: Conversion): boolean =>
  dest !== 0 && codePage.id !== 0 && codePage.id !== UTF8;

/** `mbstowcs`, once its arguments are known to be good. */
export function widenAtOnce(conversion: Conversion): number {
  const { crt, dest, limit } = conversion;
  // Windows takes the size as an int.
  const isRefused = usesWindows(conversion) && limit > INT_MAX;
  const count = isRefused ? crt.fail(EILSEQ, INVALID) : widen(conversion, initialState(), true).count;
  if (count === INVALID && usesWindows(conversion)) wide.set(crt.memory, dest, 0, 0);
  return count;
}

/** `wcstombs`, likewise. */
export function narrowAtOnce(conversion: Conversion): number {
  const { crt, codePage, dest, source, limit } = conversion;
  if (usesWindows(conversion) && codePage.maxCharSize > 1 && limit > INT_MAX) return crt.fail(EILSEQ, INVALID);
  const { count } = narrowDown(conversion, initialState());
  if (count === INVALID && usesWindows(conversion)) {
    // Windows does not stop at a character that it lacks; the runtime learns of it afterwards.
    const bytes = codePage.encodeOrDefault(`${wide.readString(crt.memory, source, limit)}\0`);
    narrow.writeUnits(crt.memory, dest, bytes.slice(0, limit));
  }
  return count;
}
