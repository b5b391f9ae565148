// A file's bytes as text in which nothing is invisible.
import { exactUtf8 } from '../../runtime/machine/files/input-files';
import { counted, hex } from './words';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

/** Plain text, or a `symbol` for what would not show. */
export type Piece = { text: string } | { symbol: string; endsLine: boolean };

const [NUL, LF, CR, CTRL_Z] = [0x00, 0x0a, 0x0d, 0x1a];
const SYMBOLS: Record<string, string> = {
  '\0': 'NUL',
  '\t': 'TAB',
  '\n': 'LF',
  '\r': 'CR',
  '\x1a': 'Ctrl+Z',
  '\xa0': 'NBSP',
  '\ufeff': 'BOM',
};
const INVISIBLE = /[\p{C}\p{Zl}\p{Zp}\xa0]/u;
const LONGEST_CHARACTER = 4;

export function bomOf([first, second, third]: Uint8Array): Encoding | undefined {
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8' : undefined;
}

/** The code unit at a byte offset; NaN past the end. */
function unitAt(bytes: Uint8Array, at: number, encoding: Encoding): number {
  const first = bytes[at] ?? NaN;
  if (encoding === 'UTF-8') return first;
  const second = bytes[at + 1] ?? NaN;
  return encoding === 'UTF-16LE' ? first + second * 256 : first * 256 + second;
}

/** The character at a byte offset, with its length in bytes, if one starts there. */
function characterAt(bytes: Uint8Array, at: number, encoding: Encoding): [string, number] | undefined {
  const unit = unitAt(bytes, at, encoding);
  if (Number.isNaN(unit)) return undefined;
  if (encoding === 'UTF-8') {
    if (unit < 0x80) return [String.fromCharCode(unit), 1];
    const length = unit < 0xe0 ? 2 : unit < 0xf0 ? 3 : 4;
    const text = exactUtf8(bytes.subarray(at, at + length));
    return text === undefined ? undefined : [text, length];
  }
  const pair = String.fromCharCode(unit, unitAt(bytes, at + 2, encoding));
  return (pair.codePointAt(0) ?? 0) > 0xffff ? [pair, 4] : [pair.slice(0, 1), 2];
}

function symbolFor(character: string): string | undefined {
  if (!INVISIBLE.test(character)) return undefined;
  const code = character.codePointAt(0) ?? 0;
  return SYMBOLS[character] ?? (code < 0x80 ? hex(code, 2) : `U+${hex(code, 4)}`);
}

/** The characters that start from byte `start` (an even number) up to `end`. Without a BOM, text is read as UTF-8. */
export function textPieces(bytes: Uint8Array, start = 0, end = bytes.length): Piece[] {
  const encoding = bomOf(bytes) ?? 'UTF-8';
  const pieces: Piece[] = [];
  // Starting early finds out whether the first bytes end an earlier character.
  for (let at = Math.max(start - LONGEST_CHARACTER, 0); at < end;) {
    const [character, length] = characterAt(bytes, at, encoding) ?? ['', 1];
    const symbol = character ? symbolFor(character) : hex(bytes[at] ?? 0, 2);
    const last = pieces.at(-1);
    if (at >= start) {
      if (symbol) pieces.push({ symbol, endsLine: character === '\n' });
      else if (last && 'text' in last) last.text += character;
      else pieces.push({ text: character });
    }
    at += length;
  }
  return pieces;
}

/** What matters about a file to a program that opens it in text mode: "UTF-8 BOM", "2 CRLF". */
export function textFacts(bytes: Uint8Array): string[] {
  const bom = bomOf(bytes);
  const encoding = bom ?? 'UTF-8';
  const step = encoding === 'UTF-8' ? 1 : 2;
  const counts = { CRLF: 0, LF: 0, 'lone CR': 0, NUL: 0 };
  let ctrlZ: number | undefined;
  for (let at = 0; at < bytes.length; at += step) {
    const unit = unitAt(bytes, at, encoding);
    if (unit > CTRL_Z) continue;
    if (unit === CR && unitAt(bytes, at + step, encoding) === LF) {
      counts.CRLF++;
      at += step;
    } else if (unit === CR) counts['lone CR']++;
    else if (unit === LF) counts.LF++;
    else if (unit === NUL) counts.NUL++;
    else if (unit === CTRL_Z) ctrlZ ??= at;
  }
  return [
    counted(bytes.length, 'byte'),
    ...(bom ? [`${bom} BOM`] : []),
    ...Object.entries(counts).flatMap(([name, count]) => (count > 0 ? [`${count.toLocaleString('en')} ${name}`] : [])),
    ...(ctrlZ === undefined ? [] : [`Ctrl+Z at offset ${ctrlZ.toLocaleString('en')}`]),
  ];
}
