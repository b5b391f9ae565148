import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { LIBRARY_NAMES } from '../../runtime/toolchain/source';
import { hashOf, hashOfFiles, markUsed, writeAtomically } from '../cache';
import { CACHE, filesIn, OUT, ROOT, WORKSPACE } from '../paths';
import { checkFileSizes, finishExport } from './finish-export';
import { pruneCache } from './prune-cache';
import type { SiteAddress } from './site-address';
import { claimWorkspace, fillWorkspace } from './workspace';

export interface SiteOptions extends SiteAddress {
  /** Relative to the package. If there are any, the site has only the pages below them. */
  folders: string[];
}

const SOURCE_FOLDERS = ['app', 'components', 'content', 'runtime', 'tools'];
const SOURCE_FILES = ['next.config.mjs', 'package.json', 'package-lock.json', 'tsconfig.json'];
const STAMP = join(WORKSPACE, '.cache/built-from');
const BUILDS_IN_PLACE = resolve(WORKSPACE) === resolve(ROOT);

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

function exportWithNext(): void {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const bundlerRoot = BUILDS_IN_PLACE ? '' : fillWorkspace(WORKSPACE);
  // Outside CI, Next.js answers a missing package by running `npm install`. In CI it warns if this folder is absent.
  mkdirSync(join(WORKSPACE, '.next/cache'), { recursive: true });
  const env = { ...process.env, CI: '1', NEXT_TELEMETRY_DISABLED: '1', RUNREF_BUNDLER_ROOT: bundlerRoot };
  const { status } = spawnSync(process.execPath, [next, 'build'], { cwd: WORKSPACE, env, stdio: 'inherit' });
  if (status !== 0) throw new Error('Next.js could not build the site.');
}

/** A whole build has just used every file that is current. Programs are kept, or dropped, a toolchain at a time. */
async function dropUnusedCache(): Promise<void> {
  const { toolchainHash } = await import('../toolchain/node-toolchain');
  for (const library of LIBRARY_NAMES) markUsed(join(CACHE, 'programs', await toolchainHash(library)));
  pruneCache(CACHE);
}

export async function buildSite(options: SiteOptions): Promise<void> {
  const stamp = stampFor(options);
  if (!BUILDS_IN_PLACE) claimWorkspace(WORKSPACE);
  // An interrupted build must not pass for the one before it.
  rmSync(STAMP, { force: true });
  // Modules read these as they load, so the rest of the build is imported only now.
  Object.assign(process.env, { RUNREF_BASE_PATH: options.basePath, RUNREF_ORIGIN: options.origin });
  const { prepareSite } = await import('./prepare');
  await prepareSite(options.folders.map((folder) => resolve(ROOT, folder)));
  exportWithNext();
  finishExport(OUT);
  await (await import('./offline-step')).publishOffline(OUT);
  checkFileSizes(OUT);
  writeAtomically(STAMP, stamp);
  if (options.folders.length === 0) await dropUnusedCache();
}
