import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource, languageOfName } from './decode-source';

const CODE = '/* café, 5 € */\nint main(void) { return 0; }\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
// In Windows-1252 the euro sign is 0x80.
const ansi = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');

test.each([
  ['UTF-8', Buffer.from(CODE), 'UTF-8'],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${CODE}`), 'UTF-8'],
  ['UTF-8 with two BOMs', Buffer.from(`\ufeff\ufeff${CODE}`), 'UTF-8'],
  ['UTF-16 with a BOM', utf16(`\ufeff${CODE}`), 'UTF-16'],
  ['UTF-16 without one', utf16(CODE), 'UTF-16'],
  ['big-endian UTF-16 with a BOM', utf16(`\ufeff${CODE}`).swap16(), 'UTF-16'],
  ['big-endian UTF-16 without one', utf16(CODE).swap16(), 'UTF-16'],
  ['Windows-1252', ansi(CODE), 'Windows-1252'],
  ['Windows-1252 after a UTF-8 BOM', Buffer.concat([Buffer.from('\ufeff'), ansi(CODE)]), 'Windows-1252'],
  ['CRLF', Buffer.from(CODE.replaceAll('\n', '\r\n')), 'UTF-8'],
  ['CRLF converted twice', Buffer.from(CODE.replaceAll('\n', '\r\r\n')), 'UTF-8'],
  ['CR', Buffer.from(CODE.replaceAll('\n', '\r')), 'UTF-8'],
  ['DOS text with Ctrl+Z', Buffer.from(`${CODE}\x1a`), 'UTF-8'],
  ['text padded with zeros', Buffer.concat([Buffer.from(CODE), Buffer.alloc(400)]), 'UTF-8'],
])('%s is read', (_, bytes, encoding) => {
  expect(decodeSource(bytes, 'a.c')).toEqual({ text: CODE, encoding });
});

test('lines of UTF-8 and of Windows-1252 in one file are each read rightly', () => {
  expect(decodeSource(Buffer.concat([Buffer.from(CODE), ansi(CODE)]), 'a.c').text).toBe(CODE + CODE);
});

test.each(['', 'x', 'puts("\x1b[1m\x07");\f\n', '// 文字列を分割する。一つずつ返す\nint x;'])('%j is text', (text) => {
  expect(decodeSource(Buffer.from(text), 'a.c').text).toBe(text);
  expect(decodeSource(utf16(text), 'a.c').text).toBe(text);
});

test.each([
  ['an executable', Buffer.from('4d5a90000300000004000000ffff0000b800000000000000', 'hex'), 'binary file'],
  ['an image', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'binary file'],
  ['an archive', gzipSync(CODE), 'binary file'],
  ['zeros', Buffer.alloc(64), 'binary file'],
  ['UTF-32', Buffer.from('fffe000078000000', 'hex'), 'UTF-32'],
  ['UTF-16 that is cut short', utf16(`\ufeff${CODE}`).subarray(0, -1), 'cut short'],
])('%s is refused by name', (_, bytes, cause) => {
  expect(() => decodeSource(bytes, 'a.c')).toThrow(new RegExp(`^Cannot read a\\.c: .*${cause}`));
});

test('any bytes give text without a zero or a CR, or a message', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    let text;
    try {
      ({ text } = decodeSource(bytes, 'a.c'));
    } catch (error) {
      return error.message.startsWith('Cannot read a.c: ');
    }
    return !/[\0\r]/.test(text);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('the extension gives the language', () => {
  const names = ['a.c', 'A.C', 'a.c.cpp', 'a.CXX', 'a.c++', 'a.txt', 'c', 'a.constructor'];
  expect(names.map(languageOfName)).toEqual(['c', 'c', 'cpp', 'cpp', 'cpp', undefined, undefined, undefined]);
});
