import { stringOfUnits } from '../../calls/chars';
import { Mistake } from './mistake';

const SIMPLE_ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const PIECE = /\\(?:x[\da-fA-F]*|[0-7]{1,3}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|.)|[^\\]+/gsu;

function encode(text: string, isWide: boolean): string {
  if (/\p{Cs}|[^\P{Cc}\t]/u.test(text)) throw new Mistake('Write a control character as an escape, such as \\x1B.');
  return isWide ? text : stringOfUnits(new TextEncoder().encode(text));
}

function universalCharacter(escape: string): string {
  const code = Number.parseInt(escape.slice(2), 16);
  const length = escape[1] === 'u' ? 4 : 8;
  if (escape.length !== length + 2) throw new Mistake(`${escape.slice(0, 2)} needs ${length} hex digits.`);
  if (code < 0xa0 || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) {
    throw new Mistake(`C does not allow ${escape}. Use \\x for one code unit.`);
  }
  return String.fromCodePoint(code);
}

function unescape(escape: string, isWide: boolean): string {
  const letter = escape.charAt(1);
  if (`\\"'?`.includes(letter)) return letter;
  if (letter === 'u' || letter === 'U') return encode(universalCharacter(escape), isWide);
  const simple = SIMPLE_ESCAPES[letter];
  if (simple) return simple;
  const code = letter === 'x' ? Number.parseInt(escape.slice(2), 16) : Number.parseInt(escape.slice(1), 8);
  if (Number.isNaN(code)) throw new Mistake(`${escape} is not an escape sequence. Write \\\\ for a backslash.`);
  if (code > (isWide ? 0xffff : 0xff)) {
    const advice = letter === 'x' ? ' \\x takes every hex digit that follows it.' : '';
    throw new Mistake(`${escape} is too large for a ${isWide ? 'wchar_t' : 'char'}.${advice}`);
  }
  return String.fromCharCode(code);
}

/** The elements of a literal, one to a code unit, without the terminator. Narrow text is UTF-8, as in a source file. */
export function unitsOf({ text, isWide }: { text: string; isWide: boolean }): string {
  return text.replace(PIECE, (piece) => (piece.startsWith('\\') ? unescape(piece, isWide) : encode(piece, isWide)));
}

export function characterCode(literal: { text: string; isWide: boolean }): number {
  const units = unitsOf(literal);
  if (units.length === 1) return literal.isWide ? units.charCodeAt(0) : (units.charCodeAt(0) << 24) >> 24;
  if ([...literal.text].length !== 1)
    throw new Mistake('Single quotes hold one character. Text goes in double quotes.');
  const type = literal.isWide ? 'wchar_t' : 'char';
  throw new Mistake(`${literal.text} does not fit in one ${type}. Give a code as a number, such as 0xE9.`);
}
