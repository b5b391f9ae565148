import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpack } from '../../lib/runner/unpack';
import { resolvePackage } from '../paths';
import { packDownload } from './pack-download';

const decoder = new WebAssembly.Module(readFileSync(resolvePackage('brotli-dec-wasm/web/bg.wasm')));
let state = 1;
// Noise, which Brotli stores as it is: several chunks in, and no structure that would give damage away.
const noise = Uint8Array.from({ length: 3_000_000 }, () => (state = Math.imul(state, 1664525) + 1013904223) >>> 24);

test.each([
  ['noise', noise],
  ['zeros', new Uint8Array(5_000_000)],
  ['nothing', new Uint8Array()],
])('%s comes back whole', async (_, data) => {
  expect(Buffer.from(await unpack(await packDownload(data), decoder)).equals(data)).toBe(true);
});

test('a cut, a changed byte and a web page are refused', async () => {
  const packed = await packDownload(noise);
  const changed = Uint8Array.from(packed);
  changed[1_500_000] ^= 1;
  for (const damaged of [packed.subarray(0, -10), changed, Buffer.from('<!doctype html>Sign in'), new Uint8Array()]) {
    await expect(unpack(damaged, decoder)).rejects.toThrow('damaged');
  }
});
