import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { EINVAL } from '../errno/codes';
import * as io from '../io/constants';

export interface OpenMode {
  /** For `_open`. */
  flags: number;
  commits: boolean;
}

const ACCESS: Record<string, number> = {
  r: io._O_RDONLY,
  w: io._O_WRONLY | io._O_CREAT | io._O_TRUNC,
  a: io._O_WRONLY | io._O_CREAT | io._O_APPEND,
};
const MODIFIERS: Record<string, number> = {
  '+': io._O_RDWR,
  b: io._O_BINARY,
  t: io._O_TEXT,
  x: io._O_EXCL,
  c: 0,
  n: 0,
  N: io._O_NOINHERIT,
  S: io._O_SEQUENTIAL,
  R: io._O_RANDOM,
  T: io._O_SHORT_LIVED,
  D: io._O_TEMPORARY,
};
/** A mode may hold one letter from each. */
const EXCLUSIVE_GROUPS = ['+', 'bt', 'cn', 'SR', 'T', 'D'];
const ENCODINGS: Record<string, number> = { 'utf-8': io._O_U8TEXT, 'utf-16le': io._O_U16TEXT, unicode: io._O_WTEXT };

/** The mode, or a clause that says what is wrong with it. */
export function parseMode(text: string): OpenMode | string {
  const comma = text.indexOf(',');
  const [first = '', ...letters] = (comma < 0 ? text : text.slice(0, comma)).replaceAll(' ', '');
  let flags = ACCESS[first];
  if (flags === undefined) return 'mode does not begin with r, w or a';
  for (const letter of letters) {
    const flag = MODIFIERS[letter];
    if (flag === undefined) return `mode has '${letter}', which is not a modifier`;
    flags |= flag;
  }
  const clash = EXCLUSIVE_GROUPS.find((group) => letters.filter((letter) => group.includes(letter)).length > 1);
  if (clash) return `mode has more than one ${[...clash].map((letter) => `'${letter}'`).join(' or ')}`;
  if (letters.includes('x') && first !== 'w') return "mode has 'x' without 'w'";
  if (letters.includes('+')) flags &= ~io._O_WRONLY;
  if (comma >= 0) {
    const name = /^ *ccs *= *([\w-]+) *$/.exec(text.slice(comma + 1))?.[1]?.toLowerCase() ?? '';
    if (!Object.hasOwn(ENCODINGS, name)) return 'the comma in mode is not followed by ccs=UTF-8, UTF-16LE or UNICODE';
    flags |= ENCODINGS[name] ?? 0;
  }
  return { flags, commits: letters.includes('c') };
}

/** Undefined after the invalid parameter handler. */
export function readMode(crt: Crt, chars: Chars, address: number): OpenMode | undefined {
  const mode = parseMode(chars.readString(crt.memory, address));
  return typeof mode === 'string' ? crt.invalid(mode, EINVAL, undefined) : mode;
}
