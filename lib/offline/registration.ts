import { withBase } from '../pages/base-path';
import { BUILD_STAMP } from './build-stamp';

export const SERVICE_WORKER_URL = '/service-worker.js';

/** A page tells the service worker that it has been opened. */
export interface Visit {
  build: string;
  /** The URLs that it has loaded so far, perhaps before there was a service worker to see them. */
  loaded: string[];
}

/** What the service worker tells pages. */
export type News = 'build-differs' | 'file-gone' | 'storage-changed';

/** Undefined on the development server. */
export function buildOf(html: string): string | undefined {
  return BUILD_STAMP.exec(html)?.[1];
}

/** Starts this site's service worker, which need not be the page's controller when two sites share an origin. */
export async function reportVisit(build: string): Promise<void> {
  const { active, waiting, installing } = await navigator.serviceWorker.register(withBase(SERVICE_WORKER_URL));
  const loaded = performance.getEntriesByType('resource').map(({ name }) => name);
  (active ?? waiting ?? installing)?.postMessage({ build, loaded } satisfies Visit);
}

export function listenForNews(hear: (news: News) => unknown, signal: AbortSignal): void {
  try {
    navigator.serviceWorker.addEventListener('message', ({ data }: MessageEvent<News>) => hear(data), { signal });
  } catch {
    // Service workers are missing or blocked.
  }
}
