import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { initialState, INCOMPLETE, INVALID } from '../../crt/multibyte/shift-state';
import { decodeUtf8, encodeUtf8 } from '../../crt/multibyte/utf8';
import { standaloneCrt } from '../../crt/startup/standalone';
import { BYTES, findCodePage, type CodePage } from './code-page';

const page = (id: number) => findCodePage(id) as CodePage;
const seeded = { seed: 932, numRuns: 2000 };

describe('code pages', () => {
  test.each([437, 850, 866, 1250, 1251, 1252, 1254])('every byte of %i survives a round trip', (id) => {
    const bytes = String.fromCharCode(...BYTES);
    expect(page(id).encode(page(id).decode(bytes) ?? '')).toBe(bytes);
  });

  // Expected values are from the Windows 2000 mapping tables that the ICU project publishes.
  test.each([
    [1252, 'Łódź', 'L\xf3dz'],
    [1252, '∞≤Ａ\u3000', '8=A '],
    [1252, 'ĳ', undefined],
    [1252, 'あ', undefined],
    [932, 'é¥£', 'e\\\x81\x92'],
    [932, '∵Ⅰⅰ纊', '\x81\xe6\x87\x54\xfa\x40\xfa\x5c'],
    [932, '\ue000', '\xf0\x40'],
    [932, '€', undefined],
    [932, '〜', undefined],
  ])('%i writes %s as Windows does', (id, text, bytes) => {
    expect(page(id).encode(text)).toBe(bytes);
  });

  test('it does not guess at the look-alikes of other pages', () => {
    expect(() => page(850).encode('“')).toThrow(/U\+201C/);
    expect(page(850).encodeOrDefault('€あ')).toBe('??');
  });
});

describe('UTF-8 a byte at a time', () => {
  const crt = standaloneCrt();
  const decode = (bytes: number[]): string | undefined => {
    const state = initialState();
    let text = '';
    let last = 0;
    for (const byte of bytes) {
      const { length, value } = decodeUtf8(crt, () => byte, 1, state);
      if (length === INVALID) return undefined;
      if (value !== undefined) text += String.fromCodePoint(value);
      last = length;
    }
    return last === INCOMPLETE ? undefined : text;
  };

  test('accepts exactly what TextDecoder does', () => {
    const edges = fc.constantFrom(
      0x41,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc0,
      0xc2,
      0xe0,
      0xed,
      0xf0,
      0xf4,
      0xf5,
      0xf8,
    );
    const property = fc.property(fc.array(edges, { maxLength: 4 }), (bytes) => {
      const loose = new TextDecoder().decode(Uint8Array.from(bytes));
      expect(decode(bytes)).toBe(loose.includes('\ufffd') ? undefined : loose);
    });
    fc.assert(property, seeded);
  });

  test('writes what Buffer does', () => {
    const property = fc.property(fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }), (character) => {
      const bytes = encodeUtf8(crt, character.codePointAt(0) ?? 0, initialState());
      expect(bytes).toBe(Buffer.from(character).toString('latin1'));
    });
    fc.assert(property, seeded);
  });
});
