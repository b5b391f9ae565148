import { withBase } from '../pages/base-path';
import { TOOLCHAIN_CACHE, type Download } from './protocol';

/** Undefined where storage is blocked or the page is not on HTTPS: then only the HTTP cache helps. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(TOOLCHAIN_CACHE);
  } catch {
    return undefined;
  }
}

async function readCounting(response: Response, onBytes: (count: number) => void): Promise<Blob> {
  if (response.status === 404) throw new Error('the site has been updated; reload the page');
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onBytes(next.value.length);
  }
  return new Blob(chunks);
}

/** Whether all of these can be had with no download. */
export async function areKept(downloads: Download[]): Promise<boolean> {
  const cache = await openCache();
  const kept = await Promise.all(downloads.map(({ url }) => cache?.match(withBase(url)).catch(() => undefined)));
  return kept.every(Boolean);
}

/** Fetches the compiler's parts, reports their joint progress, and keeps them for later visits. */
export class Downloader {
  private loaded = 0;
  private total = 0;

  constructor(private readonly onProgress: (loaded: number, total: number) => void) {}

  /** @param decode Throws on damaged bytes, which are then not kept. */
  async get<Part>({ url, bytes }: Download, decode: (data: Uint8Array<ArrayBuffer>) => Promise<Part>): Promise<Part> {
    const address = withBase(url);
    const decodeBlob = async (blob: Blob): Promise<Part> => decode(new Uint8Array(await blob.arrayBuffer()));
    const cache = await openCache();
    try {
      const stored = await cache?.match(address);
      if (stored) return await decodeBlob(await stored.blob());
    } catch {
      await cache?.delete(address).catch(() => {});
    }
    const download = async (mode: RequestCache): Promise<Blob> => {
      this.total += bytes;
      const response = await fetch(address, { cache: mode });
      if (bytes === 0) this.total += Number(response.headers.get('Content-Length'));
      return readCounting(response, (count) => this.onProgress((this.loaded += count), this.total));
    };
    try {
      let blob = await download('default');
      // The HTTP cache would hand back the same damaged bytes for a year.
      const part = await decodeBlob(blob).catch(async () => decodeBlob((blob = await download('reload'))));
      await cache?.put(address, new Response(blob)).catch(() => {});
      return part;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Error(`The compiler could not be downloaded (${cause}). Your code is intact: press Run to try again.`, {
        cause: error,
      });
    }
  }
}
