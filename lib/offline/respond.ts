// How the service worker answers requests. Storage may fail at any point, and then counts as empty.
import { withBase } from '../pages/base-path';
import { readChecked } from './fetch-checked';
import { KeptBuild } from './kept-build';
import { isHashed, UNAVAILABLE_PAGE } from './manifest';
import { pageUrl } from './site-url';
import { tellTabs, type FetchEvent } from './worker-scope';

/** How long a reader waits for the network when the page is kept. */
const PATIENCE_MILLISECONDS = 4000;

const NOTHING_KEPT = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<meta name="viewport" content="width=device-width"><title>No connection | Runref</title>
<main><h1>No connection</h1><p>Nothing of Runref is saved in this browser. Reload when you are online again.</p></main>`;

/**
 * Waits for the body too. If the reader leaves while a service worker is still passing one on, Firefox logs an
 * "unexpected error". It also lets a kept copy stand in for a download that breaks halfway.
 */
async function fetchWhole(request: Request, options?: RequestInit): Promise<Response> {
  const response = await fetch(request, options);
  await response.clone().arrayBuffer();
  return response;
}

/** A saved copy comes before a newer build's pages, which may still lack their compiler. */
async function findKept(url: string): Promise<Response | undefined> {
  try {
    const preferred = isHashed(url) ? undefined : await KeptBuild.whole();
    for (const build of [preferred, ...(await KeptBuild.all())]) {
      const response = await build?.get(url);
      if (response) return response;
    }
  } catch {
    // The network is left.
  }
  return undefined;
}

async function findKeptPage(request: Request, url: string): Promise<Response | undefined> {
  const page = pageUrl(url);
  const kept = await findKept(page);
  if (!kept || page === url) return kept;
  // The browser carries the fragment over.
  return Response.redirect(new URL(withBase(page) + new URL(request.url).search, request.url));
}

async function unavailable(): Promise<Response> {
  const body = (await findKept(UNAVAILABLE_PAGE))?.body ?? NOTHING_KEPT;
  return new Response(body, { status: 503, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}

/** The server's page whenever it gives one, even if the host's cache headers would allow an older one. */
export async function respondWithPage({ request }: FetchEvent, url: string): Promise<Response> {
  const network = fetchWhole(request, { cache: 'no-cache' }).catch(() => undefined);
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const prompt = await Promise.race([network, silence]);
  if (prompt && prompt.status < 500) return prompt;
  return (await findKeptPage(request, url)) ?? (await network) ?? unavailable();
}

async function keepIfListed(url: string, response: Response): Promise<void> {
  for (const build of await KeptBuild.all()) {
    const file = (await build.manifest())?.files.find((candidate) => candidate.url === url);
    if (!file) continue;
    const content = await readChecked(file, response);
    return content && build.put(url, content);
  }
}

/** The name holds the hash, so a copy from any build will do. */
export async function respondWithHashedFile(event: FetchEvent, url: string): Promise<Response> {
  const kept = await findKept(url);
  if (kept) return kept;
  const response = await fetchWhole(event.request);
  // Some hosts answer for a missing file with their front page.
  const isGone = !response.ok || response.headers.get('Content-Type')?.startsWith('text/html');
  event.waitUntil((isGone ? tellTabs('file-gone') : keepIfListed(url, response.clone())).catch(() => {}));
  return response;
}

/** Such as the icon. */
export function respondWithOtherFile({ request }: FetchEvent, url: string): Promise<Response> {
  return fetchWhole(request).catch(async () => (await findKept(url)) ?? Response.error());
}
