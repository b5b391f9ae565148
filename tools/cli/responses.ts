import { realpath, stat } from 'node:fs/promises';
import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import { join, sep } from 'node:path';
import send from 'send';
import { WORKER_POLICY } from '../build/content-policy';
import { HASHED_ASSETS } from '../build/public-files';

const NEVER_CHANGING = [HASHED_ASSETS, '/_next/static/'];

export function answerWith(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  for (const name of ['Content-Length', 'ETag', 'Last-Modified']) response.removeHeader(name);
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-cache', ...headers });
  response.end(`${status} ${STATUS_CODES[status]}\n`);
}

export function sendHtml(response: ServerResponse, status: number, html: string | Buffer): void {
  response.writeHead(status, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' }).end(html);
}

/** What a path names, if that lies inside the site once links are followed. Hidden files are no part of it. */
export async function kindOf(site: string, path: string): Promise<'file' | 'folder' | undefined> {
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

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

export function sendFile(
  site: string,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
  isHashed = NEVER_CHANGING.some((prefix) => path.startsWith(prefix)),
): void {
  response.setHeader('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  // Any script may be started as a worker. On one that a page loads, the header has no effect.
  if (path.endsWith('.js')) response.setHeader('Content-Security-Policy', WORKER_POLICY);
  send(request, encodePath(path), { root: site, cacheControl: false })
    .on('error', ({ status = 500 }: { status?: number }) =>
      response.headersSent ? response.destroy() : answerWith(response, status),
    )
    .pipe(response);
}
