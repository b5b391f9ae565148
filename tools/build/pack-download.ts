import { promisify } from 'node:util';
import { brotliCompress, constants, gzipSync } from 'node:zlib';

/** Above this, packing takes minutes and saves a few percent. */
const QUALITY = 6;

/** The format that `lib/runner/unpack.ts` reads. */
export function packDownload(data: Uint8Array): Promise<Uint8Array> {
  return promisify(brotliCompress)(gzipSync(data, { level: 0 }), {
    params: { [constants.BROTLI_PARAM_QUALITY]: QUALITY, [constants.BROTLI_PARAM_LGWIN]: 24 },
  });
}
