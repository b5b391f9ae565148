import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { hashOfFiles, writeAtomically } from '../cache';
import { CACHE, filesIn, OUT, ROOT } from '../paths';
import { checkFileSizes, finishExport } from './finish-export';

const SOURCE_FOLDERS = ['app', 'components', 'content', 'runtime', 'tools'];
const SOURCE_FILES = ['next.config.mjs', 'package.json', 'package-lock.json'];
const STAMP = join(CACHE, 'built-from');

function sourceHash(): string {
  const files = [
    ...SOURCE_FOLDERS.flatMap((folder) => filesIn(join(ROOT, folder))),
    ...SOURCE_FILES.map((name) => join(ROOT, name)),
  ];
  return hashOfFiles(files.filter((path) => existsSync(path) && !path.endsWith('.test.ts')));
}

export function isSiteStale(): boolean {
  return !existsSync(join(OUT, 'index.html')) || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sourceHash();
}

export async function buildSite(folders: string[] = []): Promise<void> {
  const builtFrom = folders.length === 0 ? sourceHash() : 'some pages only';
  const { prepareSite } = await import('./prepare');
  await prepareSite(folders);
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const { status } = spawnSync(process.execPath, [next, 'build'], { cwd: ROOT, env, stdio: 'inherit' });
  if (status !== 0) throw new Error('Next.js could not build the site.');
  finishExport(OUT);
  checkFileSizes(OUT);
  writeAtomically(STAMP, builtFrom);
}
