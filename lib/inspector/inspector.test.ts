import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textFacts, textPieces } from './file-text';
import { floatParts } from './float-parts';
import { summarizeHeap } from './heap-summary';
import { changedRanges, hexRows } from './hex-rows';

describe('floatParts', () => {
  test.each([
    ['3FB999999999999A', 'normal', '0.1000000000000000055511151231257827021181583404541015625'],
    ['3DCCCCCD', 'normal', '0.100000001490116119384765625'],
    ['C340000000000001', 'normal', '-9007199254740994'],
    ['3F800000', 'normal', '1'],
    ['0000000000000001', 'subnormal', undefined],
    ['80000000', 'zero', undefined],
    ['FFF0000000000000', 'infinity', undefined],
    ['FFF8000000000000', 'quiet NaN (indefinite), payload 0x0', undefined],
    ['7FFFFFFFFFFFFFFF', 'quiet NaN, payload 0x7FFFFFFFFFFFF', undefined],
    ['7F800456', 'signaling NaN, payload 0x456', undefined],
  ])('%s is %s', (bits, kind, exact) => {
    expect({ ...floatParts(bits), parts: undefined }).toEqual({ kind, exact });
  });

  test('splits the bits', () => {
    expect(floatParts('BE200000').parts.map(({ digits, meaning }) => [digits, meaning])).toEqual([
      ['1', '−'],
      ['01111100', '124 − 127 = −3'],
      ['01000000000000000000000', '0x200000'],
    ]);
  });

  test('agrees with toFixed, which is exact', () => {
    const agrees = (value) => {
      const bits = Buffer.from(Float64Array.of(value).buffer).reverse().toString('hex');
      expect(floatParts(bits).exact).toBe(value.toFixed(100).replace(/\.?0+$/, ''));
    };
    fc.assert(fc.property(fc.double({ min: 0.001, max: 1e20, noNaN: true }), agrees), { seed: 1 });
  });
});

test('only a row with a change has an earlier form', () => {
  expect(hexRows('abcde', 'abXde', 2)).toEqual([
    { offset: 0, bytes: 'ab' },
    { offset: 2, bytes: 'cd', earlier: 'Xd' },
    { offset: 4, bytes: 'e' },
  ]);
  expect(changedRanges('abcde', 'XXcdX')).toEqual([
    [0, 1],
    [4, 4],
  ]);
});

describe('file text', () => {
  const shown = (...args) =>
    textPieces(...args)
      .map((piece) => piece.text ?? `[${piece.symbol}]`)
      .join('');

  test.each([
    [
      'efbbbf610d0ac3a90a001a0d',
      '[BOM]a[CR][LF]é[LF][NUL][Ctrl+Z][CR]',
      '12 bytes, UTF-8 BOM, 1 CRLF, 1 LF, 1 lone CR, 1 NUL, Ctrl+Z at offset 10',
    ],
    ['fffe61000d000a003dd800de41', '[BOM]a[CR][LF]😀[41]', '13 bytes, UTF-16LE BOM, 1 CRLF'],
    ['feff010ad83d', '[BOM]Ċ[U+D83D]', '6 bytes, UTF-16BE BOM'],
    ['636166e920e280aec2a0e282', 'caf[E9] [U+202E][NBSP][E2][82]', '12 bytes'],
  ])('%s', (digits, text, facts) => {
    const bytes = Buffer.from(digits, 'hex');
    expect([shown(bytes), textFacts(bytes).join(', ')]).toEqual([text, facts]);
  });

  test('a page boundary neither loses nor repeats a character', () => {
    const joins = (text, encoding, half) => {
      const bytes = Buffer.from(`\ufeff${text}`, encoding);
      const cut = Math.min(half * 2, bytes.length & ~1);
      expect(shown(bytes, 0, cut) + shown(bytes, cut)).toBe(shown(bytes));
    };
    fc.assert(fc.property(fc.string({ unit: 'binary' }), fc.constantFrom('utf8', 'utf16le'), fc.nat(20), joins), {
      seed: 1,
    });
  });
});

test('what a crashed program had not freed is not called a leak', () => {
  const blocks = [{ size: 5 }, { size: 9, freed: {} }, { size: 100, isKept: true }];
  const heap = { blocks, unlisted: { allocated: 0, live: 0 } };
  expect(summarizeHeap(heap, false)).toBe('2 blocks allocated, 1 leaked (5 bytes).');
  expect(summarizeHeap(heap, true)).toBe('2 blocks allocated, 1 in use when the program stopped (5 bytes).');
});
