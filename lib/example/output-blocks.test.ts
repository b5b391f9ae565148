import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLOCK_CHARACTERS, blocksOf, MARKED_CHUNKS } from './output-blocks';

const joined = (pieces) => pieces.map(({ text }) => text).join('');

test('blocks are bounded, and hold every character whole and on its own stream', () => {
  const text = fc.tuple(fc.constantFrom('x', '\n', 'a line\n', 'y😀'), fc.nat(30_000)).map(([s, n]) => s.repeat(n + 1));
  const chunks = fc.array(fc.record({ stream: fc.constantFrom('stdout', 'stderr'), text }), { maxLength: 6 });
  const property = fc.property(chunks, (output) => {
    const blocks = blocksOf(output);
    const onStderr = (pieces) => joined(pieces.filter(({ stream }) => stream === 'stderr'));
    expect(joined(blocks.flat()) === joined(output)).toBe(true);
    expect(onStderr(blocks.flat()) === onStderr(output)).toBe(true);
    expect(blocks.map(joined).every((text) => text.length <= 2 * BLOCK_CHARACTERS + 1 && text.isWellFormed())).toBe(
      true,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a block ends where a line does', () => {
  const blocks = blocksOf([{ stream: 'stdout', text: 'a line\n'.repeat(10_000) }]);
  expect(blocks.length).toBeGreaterThan(1);
  expect(blocks.map(joined).every((text) => text.endsWith('\n'))).toBe(true);
});

test('endless changes of stream keep their text in a bounded number of pieces', () => {
  const output = Array.from({ length: 100_000 }, (_, index) => ({
    stream: index % 2 ? 'stderr' : 'stdout',
    text: `${index % 10}`,
  }));
  const pieces = blocksOf(output).flat();
  expect(pieces.length).toBeLessThan(MARKED_CHUNKS + 10);
  expect(joined(pieces)).toBe('0123456789'.repeat(10_000));
});
