import fc from 'fast-check';
import { expect, test } from 'vitest';
import { narrow } from '../../calls/chars';
import { _SH_DENYNO, SEEK_CUR, SEEK_SET } from '../io/constants';
import { standaloneCrt } from '../startup/standalone';
import { readBlock, writeBlock } from './blocks';
import { readByte } from './buffer-read';
import { close } from './close';
import { parseMode, type OpenMode } from './open-mode';
import { openPath, unusedStream } from './open-stream';
import { seek } from './seek';
import type { Stream } from './stream-state';
import { tell } from './tell';

const settings = { seed: 20_250_617, numRuns: 40 };

function open(mode: string, contents = '') {
  const crt = standaloneCrt();
  crt.system.files.install('file', Buffer.from(contents, 'latin1'));
  const stream = unusedStream(crt) as Stream;
  openPath(stream, 'file', parseMode(mode) as OpenMode, _SH_DENYNO);
  return { crt, stream, scratch: crt.heap.allocateInternal(10_000) };
}

const length = fc.oneof(fc.nat(20), fc.nat(10_000), fc.constantFrom(512, 4095, 4096, 4097, 8192));
const step = fc.record({ to: fc.nat(12_000), relative: fc.boolean(), write: fc.boolean(), length });
const pattern = (count: number, start: number) =>
  Buffer.from(Array.from({ length: count }, (_, index) => (start + index) % 251)).toString('latin1');

test.each(['r+b', 'rb'])('a binary stream opened with %s acts like a string with a cursor', (mode) => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 15 }), (steps) => {
      let model = pattern(9000, 0);
      let position = 0;
      const { crt, stream, scratch } = open(mode, model);
      for (const { to, relative, write, length } of steps) {
        expect(seek(stream, BigInt(relative ? to - position : to), relative ? SEEK_CUR : SEEK_SET)).toBe(true);
        let text = model.slice(to, to + length);
        if (write && mode === 'r+b' && length > 0) {
          text = pattern(length, to + 1);
          narrow.writeUnits(crt.memory, scratch, text);
          expect(writeBlock(stream, scratch, length)).toBe(length);
          model = model.slice(0, to).padEnd(to, '\0') + text + model.slice(to + length);
        } else {
          expect(narrow.readUnits(crt.memory, scratch, readBlock(stream, scratch, length, Infinity) ?? 0)).toBe(text);
        }
        position = to + text.length;
        expect(tell(stream)).toBe(BigInt(position));
      }
      close(stream);
      const file = crt.system.files.find('file') as { bytes: Uint8Array };
      expect(Buffer.from(file.bytes).toString('latin1')).toBe(model);
    }),
    settings,
  );
});

test('in text mode, ftell gives the offset of each line that ends in CR LF', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(900), { minLength: 10, maxLength: 30 }), (lengths) => {
      const { stream } = open('r', lengths.map((count) => `${'x'.repeat(count)}\r\n`).join(''));
      let offset = 0;
      for (const count of lengths) {
        while (readByte(stream) === 'x'.charCodeAt(0));
        offset += count + 2;
        expect(tell(stream)).toBe(BigInt(offset));
      }
    }),
    settings,
  );
});
