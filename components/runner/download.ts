import { withBase } from '../site/base-path';
import type { Download } from './protocol';

const CACHE_NAME = 'runref-toolchain';

/** Undefined where storage is blocked or the page is not on HTTPS: then only the HTTP cache helps. */
async function openCache(): Promise<Cache | undefined> {
  try {
    return await caches.open(CACHE_NAME);
  } catch {
    return undefined;
  }
}

function gunzip(blob: Blob): Promise<ArrayBuffer> {
  return new Response(blob.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

async function fetchCounting(url: string, onBytes: (count: number) => void): Promise<Blob> {
  const response = await fetch(withBase(url));
  if (response.status === 404) throw new Error('the site has been updated; press Share, then reload');
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    onBytes(next.value.length);
  }
  return new Blob(chunks);
}

/** Fetches the compiler's parts, reports their joint progress, and keeps them for later visits. */
export class Downloader {
  private loaded = 0;
  private total = 0;

  constructor(private readonly onProgress: (loaded: number, total: number) => void) {}

  async get({ url, bytes }: Download): Promise<ArrayBuffer> {
    const cache = await openCache();
    try {
      const stored = await cache?.match(url);
      if (stored) return await gunzip(await stored.blob());
    } catch {
      // A damaged copy is replaced below.
    }
    this.total += bytes;
    try {
      const blob = await fetchCounting(url, (count) => this.onProgress((this.loaded += count), this.total));
      // Unpacking checks the checksum, so a broken download is never stored.
      const data = await gunzip(blob);
      await cache?.put(url, new Response(blob)).catch(() => {});
      return data;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Error(`The compiler could not be downloaded (${cause}). Your code is intact: press Run to try again.`, {
        cause: error,
      });
    }
  }
}

/** Frees the space of earlier deployments' files. */
export async function forgetAllBut(current: Download[]): Promise<void> {
  const cache = await openCache();
  for (const request of (await cache?.keys()) ?? []) {
    if (!current.some(({ url }) => request.url.endsWith(url))) await cache?.delete(request);
  }
}
