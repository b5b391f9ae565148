import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join, sep } from 'node:path';
import compression from 'compression';
import send from 'send';
import { WORKER_POLICY } from '../site/content-policy';
import { HASHED_ASSETS } from '../site/public-files';

const NEVER_CHANGING = [HASHED_ASSETS, '/_next/static/'];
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

function answerWith(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  for (const name of ['Content-Length', 'ETag', 'Last-Modified']) response.removeHeader(name);
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-cache', ...headers });
  response.end(`${status} ${STATUS_CODES[status]}\n`);
}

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

/** What a path names, if that lies inside the site once links are followed. Hidden files are no part of it. */
async function kindOf(site: string, path: string): Promise<'file' | 'folder' | undefined> {
  if (/\/[./]|\\/.test(path)) return undefined;
  try {
    const [root, real] = await Promise.all([realpath(site), realpath(join(site, path))]);
    if (!(real + sep).startsWith(root + sep)) return undefined;
    const stats = await stat(real);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function sendFile(site: string, path: string, request: IncomingMessage, response: ServerResponse): void {
  const isHashed = NEVER_CHANGING.some((prefix) => path.startsWith(prefix));
  response.setHeader('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  // Any script may be started as a worker. On one that a page loads, the header has no effect.
  if (path.endsWith('.js')) response.setHeader('Content-Security-Policy', WORKER_POLICY);
  send(request, encodePath(path), { root: site, cacheControl: false })
    .on('error', ({ status = 500 }: { status?: number }) =>
      response.headersSent ? response.destroy() : answerWith(response, status),
    )
    .pipe(response);
}

async function sendNotFound(site: string, response: ServerResponse): Promise<void> {
  // The page is missing while a new build replaces the site.
  const page = await readFile(join(site, '404.html')).catch(() => undefined);
  if (!page) return answerWith(response, 404);
  response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' }).end(page);
}

/** Serves the files of a built site, at the base path that it was built for. */
export function siteServer(site: string, basePath = ''): Server {
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') return answerWith(response, 405, { Allow: 'GET, HEAD' });
    const target = parseTarget(request.url ?? '');
    if (!target) return answerWith(response, 400);
    if (basePath && target.path === '/') return answerWith(response, 302, { Location: `${basePath}/${target.query}` });
    if (!`${target.path}/`.startsWith(`${basePath}/`)) return sendNotFound(site, response);

    const path = target.path.slice(basePath.length).replace(/\/$/, '/index.html');
    const kind = await kindOf(site, path);
    if (kind === 'file') sendFile(site, path, request, response);
    else if (kind === 'folder') answerWith(response, 301, { Location: `${encodePath(target.path)}/${target.query}` });
    else await sendNotFound(site, response);
  }
  return createServer({ maxHeaderSize: MAX_REQUEST_BYTES }, (request, response) =>
    compress(request, response, () => void answer(request, response).catch(() => response.destroy())),
  );
}
