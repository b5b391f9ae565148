// The worker thread behind `npm run dev`. It prepares a page when it is asked for, and again after an edit.
import { parentPort } from 'node:worker_threads';
import type { ToolchainDownloads } from '../../lib/runner/protocol';
import { Preparation, stopOn } from '../build/prepare';
import { allDownloads } from '../build/toolchain-assets';
import type { Page } from '../content/page';
import { problemsOf } from '../content/read-content';
import { CONTENT } from '../paths';
import { messageOf } from '../problems';
import { LivePages } from './live-pages';

export interface PrepareRequest {
  url: string;
  /** The files below `content` that have changed since the last request. */
  changed: string[];
}

const pages = new LivePages(CONTENT);
const prepared = new WeakSet<Page>();
let toolchain: ToolchainDownloads | undefined;
let sharedVersion: number | undefined;

async function prepare({ url, changed }: PrepareRequest): Promise<void> {
  const all = await pages.refresh(changed);
  const preparation = new Preparation(all);
  toolchain ??= await allDownloads(preparation.publishPart);
  if (sharedVersion !== pages.sharedVersion) await preparation.prepareShared(toolchain);
  sharedVersion = pages.sharedVersion;
  const page = all.find((candidate) => url.includes(candidate.url));
  if (!page || prepared.has(page)) return;
  stopOn(problemsOf(page, all));
  await preparation.preparePage(page);
  prepared.add(page);
}

parentPort?.on('message', (request: PrepareRequest) =>
  prepare(request).then(
    () => parentPort?.postMessage(undefined),
    (error: unknown) => parentPort?.postMessage(messageOf(error)),
  ),
);
