import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf, writeAtomically } from '../cache';
import { filesIn, PUBLIC } from '../paths';

/** Everything below this URL has its hash in its name, and may be cached for ever. */
export const HASHED_ASSETS = '/assets/';

/** Writes the `public` folder. */
export class PublicFiles {
  private readonly written = new Set<string>();

  write(url: string, data: string | Uint8Array): string {
    const path = join(PUBLIC, url);
    if (!url.startsWith(HASHED_ASSETS) || !existsSync(path)) writeAtomically(path, data);
    this.written.add(path);
    return url;
  }

  /** `*` in the name becomes the content's hash. Returns the URL. */
  writeHashed(name: string, data: Uint8Array): string {
    return this.write(HASHED_ASSETS + name.replace('*', hashOf([data])), data);
  }

  removeLeftovers(): void {
    for (const path of filesIn(PUBLIC)) if (!this.written.has(path)) rmSync(path);
  }
}
