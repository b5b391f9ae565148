// The worker thread behind `npm run dev`. It prepares a page when it is asked for, and again after an edit.
import { existsSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { problemsOf } from '../content/read-content';
import { pagePaths, readPage, type Page } from '../content/page';
import { messageOf } from '../problems';
import { prepareAssets, preparePages, prepareShared, stopOn } from '../site/prepare';
import { PublicFiles } from '../site/public-files';

export interface PrepareRequest {
  url: string;
  /** The files below `content` that have changed since the last request. */
  changed: string[];
}

const output = new PublicFiles();
const pages = new Map<string, Page>();
const prepared = new WeakSet<Page>();
let assets: Awaited<ReturnType<typeof prepareAssets>> | undefined;
let sharedIsStale = true;

async function refresh(changed: string[]): Promise<void> {
  for (const [path, page] of pages) {
    if (!changed.some((file) => file.startsWith(dirname(path) + sep)) && existsSync(path)) continue;
    pages.delete(path);
    const current = await readPage(path).catch(() => undefined);
    if (current) pages.set(path, current);
    // An edit to a page's body or examples does not wait for the search index.
    if (JSON.stringify(current?.meta) !== JSON.stringify(page.meta)) sharedIsStale = true;
  }
  if (changed.some((file) => !existsSync(`${dirname(file)}/page.mdx`))) sharedIsStale = true;
  for (const path of pagePaths().filter((one) => !pages.has(one))) {
    pages.set(path, await readPage(path));
    sharedIsStale = true;
  }
}

async function prepare({ url, changed }: PrepareRequest): Promise<void> {
  await refresh(changed);
  const all = [...pages.values()];
  assets ??= await prepareAssets(output);
  if (sharedIsStale) await prepareShared(output, all, assets);
  sharedIsStale = false;
  const page = all.find((candidate) => url.includes(candidate.url));
  if (!page || prepared.has(page)) return;
  stopOn(problemsOf(page, all));
  await preparePages(output, all, [page]);
  prepared.add(page);
}

parentPort?.on('message', (request: PrepareRequest) =>
  prepare(request).then(
    () => parentPort?.postMessage(undefined),
    (error: unknown) => parentPort?.postMessage(messageOf(error)),
  ),
);
