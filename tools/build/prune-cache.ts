import { lstatSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const CACHE_FOLDERS = ['precompiled', 'programs', 'scripts', 'support', 'toolchain'];
/** Every entry has a hash in its name. Anything else is not ours to delete. */
const ENTRY_NAME = /(^|-)[0-9a-f]{20}(\.|$)/;
/** Long enough to keep what another branch, or another installation's running build, is using. */
const KEEP_MILLISECONDS = 24 * 60 * 60 * 1000;

/** Deletes the entries that nothing has used for a day. A linked folder belongs to another cache, and is left alone. */
export function pruneCache(cache: string): void {
  const oldest = Date.now() - KEEP_MILLISECONDS;
  for (const folder of CACHE_FOLDERS.map((name) => join(cache, name))) {
    if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) continue;
    for (const name of readdirSync(folder).filter((entry) => ENTRY_NAME.test(entry))) {
      const used = lstatSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs;
      if (used !== undefined && used < oldest) rmSync(join(folder, name), { recursive: true, force: true });
    }
  }
}
