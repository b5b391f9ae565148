import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { resolvePackage, ROOT, SITE_DATA } from '../paths';
import { fillWorkspace } from './workspace';

export interface NextProject {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/** Makes a folder ready for Next.js. Any but the checkout gets a copy of the sources. */
export function nextProject(folder: string, variables: Record<string, string> = {}): NextProject {
  if (resolve(folder) !== resolve(ROOT)) fillWorkspace(folder);
  // Outside CI, Next.js answers a missing package by running `npm install`. In CI it warns if this folder is absent.
  mkdirSync(join(folder, '.next/cache'), { recursive: true });
  const settings = {
    CI: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    RUNREF_SITE_DATA: SITE_DATA,
  };
  return { cwd: folder, env: { ...process.env, ...settings, ...variables } };
}

/** Its report is shown only if it fails. */
export async function buildWithNext(project: NextProject): Promise<void> {
  const next = spawn(process.execPath, [resolvePackage('next/dist/bin/next'), 'build'], {
    ...project,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const end = (): unknown => next.kill();
  process.on('exit', end);
  let report = '';
  for (const stream of [next.stdout, next.stderr]) stream.setEncoding('utf8').on('data', (text) => (report += text));
  const [status] = (await once(next, 'close')) as [number | null];
  process.off('exit', end);
  if (status !== 0) throw new Error(`Next.js could not build the site:\n${report}`);
}
