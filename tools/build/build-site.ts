import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hashOf, hashOfFiles, writeAtomically } from '../cache';
import { endIdleWorkers } from '../jobs/job-pool';
import { CACHE, filesIn, OUT, ROOT, WORKSPACE } from '../paths';
import { checkFileSizes, finishExport } from './finish-export';
import type { Preparation } from './prepare';
import { BuildProgress } from './progress';
import { pruneCache } from './prune-cache';
import { buildWithNext, nextProject } from './run-next';
import type { SiteAddress } from './site-address';
import { claimWorkspace } from './workspace';

export interface SiteOptions extends SiteAddress {
  /** Relative to the package. If there are any, the site has only the pages below them. */
  folders: string[];
}

const SOURCE_FOLDERS = ['app', 'components', 'content', 'lib', 'runtime', 'tools'];
const SOURCE_FILES = ['next.config.mjs', 'package.json', 'package-lock.json', 'tsconfig.json'];
const STAMP = join(WORKSPACE, '.cache/built-from');

function stampFor({ basePath, origin, folders }: SiteOptions): string {
  const files = [
    ...SOURCE_FOLDERS.flatMap((folder) => filesIn(join(ROOT, folder))),
    ...SOURCE_FILES.map((name) => join(ROOT, name)),
  ];
  const sources = hashOfFiles(files.filter((path) => existsSync(path) && !path.endsWith('.test.ts')));
  return hashOf([sources, basePath, origin, ...folders]);
}

export function isSiteStale(options: SiteOptions): boolean {
  return (
    !existsSync(join(OUT, 'index.html')) || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stampFor(options)
  );
}

/**
 * The site's address must also be in the environment: see `exportAddress`.
 * @param beforePages Runs when the content has been read and checked.
 */
export async function buildSite(
  options: SiteOptions,
  progress = new BuildProgress(),
  beforePages?: (preparation: Preparation) => Promise<void>,
): Promise<void> {
  const stamp = stampFor(options);
  if (resolve(WORKSPACE) !== resolve(ROOT)) claimWorkspace(WORKSPACE);
  // An interrupted build must not pass for the one before it.
  rmSync(STAMP, { force: true });
  progress.step('Reading the pages');
  const preparation = await (
    await import('./prepare')
  ).Preparation.open(options.folders.map((folder) => resolve(ROOT, folder)));
  await beforePages?.(preparation);
  await preparation.prepareEverything((done, total) => progress.count('Examples', done, total));
  await endIdleWorkers();
  progress.step('Rendering the pages');
  await buildWithNext(nextProject(WORKSPACE));
  finishExport(OUT);
  await (await import('./offline-step')).publishOffline(OUT);
  checkFileSizes(OUT);
  writeAtomically(STAMP, stamp);
  // A whole build has just used every entry that is current.
  if (options.folders.length === 0) pruneCache(CACHE);
}
