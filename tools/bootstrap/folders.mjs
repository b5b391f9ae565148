import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** An installed package may be read-only, so nothing is written into it. */
export const IS_INSTALLED = ROOT.split(sep).includes('node_modules');

/** @type {(variable: string) => string | undefined} */
export const folderFrom = (variable) => {
  const value = process.env[variable];
  return value ? resolve(value) : undefined;
};

/** @returns {string} */
function userCache() {
  if (process.platform === 'win32') return folderFrom('LOCALAPPDATA') ?? join(homedir(), 'AppData/Local');
  return folderFrom('XDG_CACHE_HOME') ?? join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Safe to delete at any time. */
export const CACHE =
  folderFrom('RUNREF_CACHE_DIR') ?? (IS_INSTALLED ? join(userCache(), 'runref') : join(ROOT, '.cache'));

/** The package's own bundles: see bundle-for-package.mjs. */
export const SHIPPED = join(ROOT, 'dist');

/** @type {(script: string) => string} */
export const bundleName = (script) => script.replace(/\W/g, '-');
