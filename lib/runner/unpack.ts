import { DecompressStream, BrotliStreamResultCode, initSync } from 'brotli-dec-wasm/web';

const CHUNK_BYTES = 2 ** 20;

/** A piece at a time, because the decoder's memory never shrinks. */
function* brotliChunks(packed: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
  const decoder = new DecompressStream();
  try {
    for (let offset = 0; ;) {
      const result = decoder.decompress(packed.subarray(offset, offset + CHUNK_BYTES), CHUNK_BYTES);
      const { buf, code, input_offset: used } = result;
      result.free();
      offset += used;
      yield buf as Uint8Array<ArrayBuffer>;
      if (code === BrotliStreamResultCode.ResultSuccess) return;
      if (code === BrotliStreamResultCode.NeedsMoreInput && offset >= packed.length) throw new Error('Cut short.');
    }
  } finally {
    decoder.free();
  }
}

/**
 * A part of the compiler is Brotli, which is a fifth smaller than gzip, around uncompressed gzip, which adds the checksum
 * that Brotli lacks. Not every browser decodes Brotli for a script, and a plain host will not ask it to.
 */
export async function unpack(packed: Uint8Array, decoder: WebAssembly.Module): Promise<ArrayBuffer> {
  initSync({ module: decoder });
  const chunks = brotliChunks(packed);
  const stream = new ReadableStream<BufferSource>({
    pull(controller) {
      const next = chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  try {
    return await new Response(stream.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
  } catch (error) {
    throw new Error('the file arrived damaged', { cause: error });
  }
}
