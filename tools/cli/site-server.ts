import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import compression from 'compression';
import { answerWith, encodePath, kindOf, sendFile, sendHtml } from './responses';

/** The 404 page rescues a shared link whose `#` was encoded, and then the whole link is in the path. */
const MAX_REQUEST_BYTES = 2 ** 20;

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

// Both codecs run on Node's thread pool, at levels made for compressing as one sends.
const compress = compression({
  // The toolchain's .bin files are compressed already, and a range counts bytes of the file as it is.
  filter: (request, response) =>
    response.statusCode !== 206 &&
    response.getHeader('Content-Type') !== 'application/octet-stream' &&
    compression.filter(request, response),
}) as Middleware;

/** The decoded path and the query as it was sent. Undefined for a malformed URL. */
function parseTarget(target: string): { path: string; query: string } | undefined {
  try {
    // A second slash at the start is part of the path, not a host.
    const url = new URL(target.startsWith('/') ? `http://site${target}` : target);
    const path = decodeURIComponent(url.pathname);
    return path.includes('\0') ? undefined : { path, query: url.search };
  } catch {
    return undefined;
  }
}

async function sendNotFound(site: string, response: ServerResponse): Promise<void> {
  // The page is missing while a new build replaces the site.
  const page = await readFile(join(site, '404.html')).catch(() => undefined);
  if (!page) return answerWith(response, 404);
  sendHtml(response, 404, page);
}

/** May answer in place of the site's files, and says whether it did. The path is decoded, and has no base path. */
export type Interceptor = (path: string, request: IncomingMessage, response: ServerResponse) => Promise<boolean>;

/** Serves the files of a built site, at the base path that it was built for. */
export function siteServer(site: string, basePath = '', intercept?: Interceptor): Server {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') return answerWith(response, 405, { Allow: 'GET, HEAD' });
    const target = parseTarget(request.url ?? '');
    if (!target) return answerWith(response, 400);
    if (basePath && target.path === '/') return answerWith(response, 302, { Location: `${basePath}/${target.query}` });
    if (!`${target.path}/`.startsWith(`${basePath}/`)) return sendNotFound(site, response);

    const path = target.path.slice(basePath.length).replace(/\/$/, '/index.html');
    if (await intercept?.(path, request, response)) return;
    const kind = await kindOf(site, path);
    if (kind === 'file') sendFile(site, path, request, response);
    else if (kind === 'folder') answerWith(response, 301, { Location: `${encodePath(target.path)}/${target.query}` });
    else await sendNotFound(site, response);
  }
  return createServer({ maxHeaderSize: MAX_REQUEST_BYTES }, (request, response) =>
    compress(request, response, () => void answer(request, response).catch(() => response.destroy())),
  );
}
