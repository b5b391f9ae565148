// The one reader of source files, for the editor and the command line.
import { windows1252toString } from '@exodus/bytes/single-byte.js';
import { utf16toString } from '@exodus/bytes/utf16.js';
import { utf8toString } from '@exodus/bytes/utf8.js';
import type { Language } from '../source';

type Encoding = 'UTF-8' | 'UTF-16' | 'Windows-1252';

export interface DecodedSource {
  /** With LF line ends and no byte order mark. */
  text: string;
  encoding: Encoding;
}

const LANGUAGE_BY_EXTENSION = new Map<string, Language>([
  ['c', 'c'],
  ...['cpp', 'cc', 'cxx', 'c++'].map((extension): [string, Language] => [extension, 'cpp']),
]);

/** Binary files have many of these. Text has a few at most, such as the escape of a color code. */
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\x01-\x08\x0e-\x19\x1c-\x1f]/g;
const MOST_CONTROL_SHARE = 0.02;
/** Source is mostly ASCII, which in UTF-16 has a zero in every other byte. */
const LEAST_ZERO_SHARE = 0.2;

export function languageOfName(fileName: string): Language | undefined {
  return LANGUAGE_BY_EXTENSION.get(/\.([^.]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '');
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function attempt(decode: () => string): string | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}

function unmarkedUtf16(bytes: Uint8Array): 'uint8-le' | 'uint8-be' | undefined {
  let [low, high] = [0, 0];
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) low++;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) high++;
  }
  if (Math.max(low, high) <= (bytes.length / 2) * LEAST_ZERO_SHARE) return undefined;
  return low > high ? 'uint8-le' : 'uint8-be';
}

/** A line at a time, because a file that two editors have saved can have lines of each kind. */
function decodeLegacy(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const line = bytes.subarray(start, bytes.indexOf(0x0a, start) + 1 || bytes.length);
    lines.push(attempt(() => utf8toString(line)) ?? windows1252toString(line));
    start += line.length;
  }
  return lines.join('');
}

function decode(bytes: Uint8Array, refuse: (cause: string) => never): DecodedSource {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff))
    refuse('it is UTF-32. Save it as UTF-8');
  const marked = startsWith(bytes, 0xff, 0xfe) ? 'uint8-le' : startsWith(bytes, 0xfe, 0xff) ? 'uint8-be' : undefined;
  const order = marked ?? unmarkedUtf16(bytes);
  if (order) {
    const text = attempt(() => utf16toString(bytes, order));
    if (text !== undefined) return { text, encoding: 'UTF-16' };
    if (marked) refuse('it is marked as UTF-16, but is damaged or cut short');
  }
  const body = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
  const text = attempt(() => utf8toString(body));
  return text === undefined ? { text: decodeLegacy(body), encoding: 'Windows-1252' } : { text, encoding: 'UTF-8' };
}

/**
 * What is neither UTF-16 nor UTF-8 is Windows-1252, as Visual Studio saves it. Throws an error worded for the reader.
 */
export function decodeSource(bytes: Uint8Array, fileName: string): DecodedSource {
  function refuse(cause: string): never {
    throw new Error(`Cannot read ${fileName}: ${cause}.`);
  }
  const { text: decoded, encoding } = decode(bytes, refuse);
  let end = decoded.length;
  // DOS editors close a file with Ctrl+Z, and some tools pad one with zeros.
  while (decoded[end - 1] === '\0' || decoded[end - 1] === '\x1a') end--;
  const text = decoded.slice(0, end).replace(/^\ufeff+/, '');
  const controls = text.match(CONTROL_CHARACTERS)?.length ?? 0;
  const isAllZeros = text === '' && decoded.includes('\0');
  if (isAllZeros || text.includes('\0') || controls > 2 + text.length * MOST_CONTROL_SHARE)
    refuse('it is a binary file, not source code');
  return { text: text.replace(/\r\r\n|\r\n?/g, '\n'), encoding };
}
