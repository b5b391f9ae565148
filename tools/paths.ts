import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { join, relative, sep } from 'node:path';
import { CACHE, folderFrom, IS_INSTALLED, ROOT } from './bootstrap/folders.mjs';

export { filesIn } from './bootstrap/files.mjs';
export { CACHE, ROOT };

export const CONTENT = join(ROOT, 'content');
export const RUNTIME = join(ROOT, 'runtime');
/** Give it a TypeScript program's path from the root, as an argument of a process or a worker. */
export const SCRIPT_RUNNER = join(ROOT, 'bin/run-script.mjs');

const INSTALLATION = createHash('sha256').update(ROOT).digest('hex').slice(0, 12);

/** Where Next.js runs: the checkout, or a folder that is given a copy of the sources. */
export const WORKSPACE = folderFrom('RUNREF_BUILD_DIR') ?? (IS_INSTALLED ? join(CACHE, 'sites', INSTALLATION) : ROOT);
/** What the routes read, through `app/built-data.ts`. */
export const SITE_DATA = join(WORKSPACE, '.cache/site');
/** Generated files that the site serves as they are. */
export const PUBLIC = join(WORKSPACE, 'public');
export const OUT = join(WORKSPACE, 'out');

/** Finds a file of one of the dependencies. */
export const resolvePackage = createRequire(join(ROOT, 'package.json')).resolve;

/** A path as messages show it. */
export function shown(path: string): string {
  return relative(ROOT, path).replaceAll(sep, '/');
}
