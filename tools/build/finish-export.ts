import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesIn } from '../paths';
import { withContentPolicy } from './content-policy';
import { joinDataScripts, removeBuildManifests, removeNavigationPayloads } from './next-output';

/** Some hosts refuse a larger file. */
const MAX_FILE_BYTES = 25 * 2 ** 20;
/** GitHub Pages refuses a larger site. */
const MAX_SITE_BYTES = 1e9;

/** Turns what Next.js exported into the site that is published. */
export function finishExport(site: string): void {
  removeNavigationPayloads(site);
  removeBuildManifests(site);
  // Without this file, GitHub Pages leaves out each name that starts with an underscore, such as _next.
  writeFileSync(join(site, '.nojekyll'), '');
  for (const path of filesIn(site, /\.html$/)) {
    try {
      writeFileSync(path, withContentPolicy(joinDataScripts(readFileSync(path, 'utf8'))));
    } catch (error) {
      throw new Error(`${relative(site, path)}: ${(error as Error).message}`, { cause: error });
    }
  }
}

export function checkFileSizes(site: string): void {
  const files = filesIn(site).map((path) => ({ name: relative(site, path), bytes: statSync(path).size }));
  const tooLarge = files.filter(({ bytes }) => bytes > MAX_FILE_BYTES).map(({ name }) => name);
  if (tooLarge.length > 0) {
    throw new Error(`Some hosts refuse a file above ${MAX_FILE_BYTES / 2 ** 20} MiB: ${tooLarge.join(', ')}`);
  }
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  if (total > MAX_SITE_BYTES) {
    throw new Error(`GitHub Pages refuses a site above 1 GB, and this one has ${Math.ceil(total / 1e6)} MB.`);
  }
}
