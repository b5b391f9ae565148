import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CONTENT = join(ROOT, 'content');
export const RUNTIME = join(ROOT, 'runtime');

/** An installed package may be read-only, so nothing is written into it. */
const IS_INSTALLED = ROOT.split(sep).includes('node_modules');

function folderFrom(variable: string): string | undefined {
  const value = process.env[variable];
  return value ? resolve(value) : undefined;
}

function userCache(): string {
  if (process.platform === 'win32') return folderFrom('LOCALAPPDATA') ?? join(homedir(), 'AppData/Local');
  return folderFrom('XDG_CACHE_HOME') ?? join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Safe to delete at any time. */
export const CACHE =
  folderFrom('RUNREF_CACHE_DIR') ?? (IS_INSTALLED ? join(userCache(), 'runref') : join(ROOT, '.cache'));

const INSTALLATION = createHash('sha256').update(ROOT).digest('hex').slice(0, 12);

/** Where Next.js runs: the checkout, or a folder that is given a copy of the sources. */
export const WORKSPACE = folderFrom('RUNREF_BUILD_DIR') ?? (IS_INSTALLED ? join(CACHE, 'sites', INSTALLATION) : ROOT);
/** What the routes read, through `app/built-data.ts`. */
export const SITE_DATA = join(WORKSPACE, '.cache/site');
/** Generated files that the site serves as they are. */
export const PUBLIC = join(WORKSPACE, 'public');
export const OUT = join(WORKSPACE, 'out');

/** A path as messages show it. */
export function shown(path: string): string {
  return relative(ROOT, path).replaceAll(sep, '/');
}

/** Every file below a folder, in the same order on any machine. */
export function filesIn(folder: string, pattern = /./): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
