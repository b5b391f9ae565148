import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn } from '../paths';
import { withContentPolicy } from './content-policy';

/** Some hosts refuse a larger file. */
export const MAX_FILE_BYTES = 25 * 2 ** 20;

/** Only Next.js's client-side navigation would fetch these, and pages link with plain anchors. */
function removeNavigationPayloads(site: string): void {
  for (const path of filesIn(site, /^(index|__next\..*)\.txt$/)) {
    if (existsSync(join(dirname(path), 'index.html'))) rmSync(path);
  }
}

/** Turns what Next.js exported into the site that is published. */
export function finishExport(site: string): void {
  removeNavigationPayloads(site);
  for (const path of filesIn(site, /\.html$/)) {
    try {
      writeFileSync(path, withContentPolicy(readFileSync(path, 'utf8')));
    } catch (error) {
      throw new Error(`${relative(site, path)}: ${(error as Error).message}`, { cause: error });
    }
  }
}

export function checkFileSizes(site: string): void {
  const tooLarge = filesIn(site).filter((path) => statSync(path).size > MAX_FILE_BYTES);
  if (tooLarge.length === 0) return;
  const names = tooLarge.map((path) => relative(site, path)).join(', ');
  throw new Error(`Some hosts refuse a file above ${MAX_FILE_BYTES / 2 ** 20} MiB: ${names}`);
}
