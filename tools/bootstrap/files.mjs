import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

/** What Windows answers while another process, such as a virus scanner, has the file open. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_MILLISECONDS = [10, 20, 50, 100, 200, 500, 1000, 2000];

/**
 * Every file below a folder, in the same order on any machine.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesIn(folder, pattern = /./) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name).replaceAll(sep, '/'))
    .sort()
    .map((path) => path.replaceAll('/', sep));
}

/**
 * Does the action, and again after a pause for as long as a file is busy.
 * @param {() => void} action
 */
export function retryWhileBusy(action) {
  for (const pause of RETRY_MILLISECONDS) {
    try {
      return action();
    } catch (error) {
      if (!BUSY_CODES.includes(/** @type {NodeJS.ErrnoException} */ (error).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}

/**
 * Another process may be writing the same file, so it appears whole or not at all.
 * @param {string} path
 * @param {string | Uint8Array} data
 */
export function writeAtomically(path, data) {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    writeFileSync(temporary, data);
    retryWhileBusy(() => renameSync(temporary, path));
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Keeps an entry of the cache from being pruned.
 * @param {string} path
 */
export function markUsed(path) {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // What cannot be written to cannot be pruned either.
  }
}
