import { eitherSignal } from '../browser/either-signal';
import { withBase } from '../pages/base-path';
import { digest, VERSION_URL, type Checked, type Version } from './manifest';

const VERSION_TIMEOUT_MILLISECONDS = 10_000;

/** The server answered, but not with the build's file. */
export class WrongContent extends Error {}

export interface Content {
  data: ArrayBuffer;
  headers: Headers;
}

/** Undefined unless the response holds exactly this file. */
export async function readChecked(file: Checked, response: Response | undefined): Promise<Content | undefined> {
  if (!response?.ok) return undefined;
  const data = await response.arrayBuffer();
  return (await digest(data)) === file.hash ? { data, headers: response.headers } : undefined;
}

export interface FetchOptions {
  /** For the first try. The service worker leaves `no-store` requests alone. */
  cache: 'default' | 'no-store';
  signal?: AbortSignal;
  /** Called with each further share of the file's download; negative when a try is given up. */
  onShare?: (share: number) => void;
}

async function fetchOnce(file: Checked, { cache, signal, onShare }: FetchOptions): Promise<Content> {
  const response = await fetch(withBase(file.url), { cache, signal });
  if (!response.ok) throw new WrongContent(`the server answered ${response.status} for ${file.url}`);
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      received += chunk.length;
      onShare?.(chunk.length / file.bytes);
      output.enqueue(chunk);
    },
  });
  try {
    const content = await readChecked(file, new Response(response.body?.pipeThrough(counter), response));
    if (!content) throw new WrongContent(`${file.url} arrived with the wrong content`);
    return content;
  } catch (error) {
    if (received > 0) onShare?.(-received / file.bytes);
    throw error;
  }
}

/** The second try gets past a dropped connection, or a stale copy in the browser's own cache. */
export function fetchChecked(file: Checked, options: FetchOptions): Promise<Content> {
  return fetchOnce(file, options).catch(() => fetchOnce(file, { ...options, cache: 'no-store' }));
}

/** Which build the server has now. */
export async function fetchVersion(cancelled?: AbortSignal): Promise<Version> {
  const timeout = AbortSignal.timeout(VERSION_TIMEOUT_MILLISECONDS);
  const signal = cancelled ? eitherSignal(cancelled, timeout) : timeout;
  const response = await fetch(withBase(VERSION_URL), { cache: 'no-store', signal });
  const version = (await response.json().catch(() => undefined)) as Partial<Version> | undefined;
  if (!response.ok || !version?.build || !version.manifest) throw new WrongContent(`${VERSION_URL} could not be read`);
  return { build: version.build, manifest: version.manifest };
}
