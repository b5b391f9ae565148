// `npm run dev`: Next.js's development server, with each page prepared when it is first asked for.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { watch } from 'chokidar';
import next from 'next';
import { RELOAD_EVENTS, RELOAD_ON_EVENT } from '../../lib/pages/dev-reload';
import { CONTENT, ROOT, SITE_DATA } from '../paths';
import { PreparedPages } from './prepared-pages';

const HOST = '127.0.0.1';
const SETTLE_MILLISECONDS = 50;
const port = Number(process.env.PORT ?? 3000);

const pages = new PreparedPages();
const listeners = new Set<ServerResponse>();
let reloadTimer: NodeJS.Timeout | undefined;

/** An editor's one save can be several changes. */
function reloadSoon(): void {
  clearTimeout(reloadTimer);
  reloadTimer = setTimeout(() => listeners.forEach((page) => page.write('data: reload\n\n')), SETTLE_MILLISECONDS);
}

function watchTree(folder: string, onChange: (path: string) => void): void {
  watch(folder, { ignoreInitial: true }).on('all', (_, path) => onChange(path));
}

function showProblem(response: ServerResponse, problem: string): void {
  const text = problem.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  response.writeHead(500, { 'Content-Type': 'text/html; charset=utf-8' });
  response.end(`<!doctype html><title>Not built</title><pre>${text}</pre><script>${RELOAD_ON_EVENT}</script>`);
}

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const path = request.url?.split('?')[0] ?? '/';
  if (path === RELOAD_EVENTS) {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    listeners.add(response.on('close', () => listeners.delete(response)));
    return;
  }
  const problem = path.endsWith('/') ? await pages.prepare(path) : undefined;
  if (problem) showProblem(response, problem);
  else await app.getRequestHandler()(request, response);
}

Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', RUNREF_SITE_DATA: SITE_DATA });
watchTree(CONTENT, (path) => (pages.noteContentChange(path), reloadSoon()));
for (const folder of ['lib', 'runtime', 'tools']) {
  watchTree(join(ROOT, folder), (path) => /(?<!\.test)\.(ts|c|cpp|h)$/.test(path) && pages.noteCodeChange());
}
const problem = await pages.prepare('/');
if (problem) console.error(problem);

const server = createServer((request, response) => void answer(request, response));
const app = next({ dev: true, dir: ROOT, hostname: HOST, port, httpServer: server });
await app.prepare();
server.listen(port, HOST, () => console.log(`Runref is at http://${HOST}:${port}/`));
