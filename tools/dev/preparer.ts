// The worker thread behind `npm run dev`. It prepares a page when it is asked for, and again after an edit.
import { parentPort } from 'node:worker_threads';
import type { Page } from '../content/page';
import { problemsOf } from '../content/read-content';
import { CONTENT } from '../paths';
import { messageOf } from '../problems';
import { prepareAssets, preparePages, prepareShared, stopOn } from '../site/prepare';
import { PublicFiles } from '../site/public-files';
import { LivePages } from './live-pages';

export interface PrepareRequest {
  url: string;
  /** The files below `content` that have changed since the last request. */
  changed: string[];
}

const output = new PublicFiles();
const pages = new LivePages(CONTENT);
const prepared = new WeakSet<Page>();
let assets: Awaited<ReturnType<typeof prepareAssets>> | undefined;
let sharedVersion: number | undefined;

async function prepare({ url, changed }: PrepareRequest): Promise<void> {
  const all = await pages.refresh(changed);
  assets ??= await prepareAssets(output);
  if (sharedVersion !== pages.sharedVersion) await prepareShared(output, all, assets);
  sharedVersion = pages.sharedVersion;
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
