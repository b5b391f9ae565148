// Node runs the project's TypeScript as a bundle. An installed package comes with its bundles. Otherwise one is
// made on first use, and again when a source file changes.
// Loading the files one by one takes seconds, and Node's hooks for that differ from version to version.
import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { filesIn, markUsed } from './files.mjs';
import { bundleName, CACHE, IS_INSTALLED, ROOT, SHIPPED } from './folders.mjs';

const SOURCE_FOLDERS = ['lib', 'runtime', 'tools'];
/** npm rewrites one of these whenever it changes the dependencies. */
const DEPENDENCY_RECORDS = ['node_modules/.package-lock.json', '../.package-lock.json'];

/**
 * Changes with any file that a bundle is made from. It reads none of them.
 * @returns {string}
 */
function sourceStamp() {
  const sources = SOURCE_FOLDERS.flatMap((folder) => filesIn(join(ROOT, folder), /(?<!\.test)\.(ts|mjs)$/));
  const hash = createHash('sha256');
  for (const path of [...sources, ...DEPENDENCY_RECORDS.map((name) => join(ROOT, name))]) {
    // npm gives all that it installs the same modification time, so the time of the last status change counts too.
    const stats = statSync(path, { throwIfNoEntry: false });
    hash.update(`${path} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}\n`);
  }
  return hash.digest('hex').slice(0, 20);
}

/**
 * @param {string} folder
 * @returns {string} That folder or, if the cache is read-only, one that lasts as long as this process.
 */
function writableFolder(folder) {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    const temporary = mkdtempSync(join(tmpdir(), 'runref-'));
    process.on('exit', () => rmSync(temporary, { recursive: true, force: true }));
    return temporary;
  }
}

/**
 * @param {string} script
 * @returns {Promise<string>}
 */
async function cachedBundle(script) {
  const folder = join(CACHE, 'scripts', `${bundleName(script)}-${sourceStamp()}`);
  let entry = join(folder, 'entry.mjs');
  if (existsSync(entry)) markUsed(folder);
  else {
    entry = join(writableFolder(folder), 'entry.mjs');
    await (await import('./bundle-script.mjs')).bundleScript(script, entry);
  }
  return entry;
}

/** @param {string} script From the project's root, such as `tools/check.ts`. */
export async function importScript(script) {
  const shipped = join(SHIPPED, bundleName(script), 'entry.mjs');
  await import(pathToFileURL(IS_INSTALLED && existsSync(shipped) ? shipped : await cachedBundle(script)).href);
}
