import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { pagePaths, readPage, type Page } from '../content/page';

/** The pages of a content folder, each read again only when one of its files has changed. */
export class LivePages {
  private readonly pages = new Map<string, Page>();
  private readonly stale = new Set<string>();
  /** Goes up when navigation, search or the home page may have changed. An edit to a page's body leaves it alone. */
  sharedVersion = 0;

  constructor(private readonly content: string) {}

  /** A page that cannot be read is an error until it is mended. */
  async refresh(changed: string[]): Promise<Page[]> {
    for (const path of this.pages.keys()) {
      if (changed.some((file) => file.startsWith(dirname(path) + sep))) this.stale.add(path);
      if (!existsSync(path) && this.pages.delete(path)) this.sharedVersion++;
    }
    if (changed.some((file) => file.startsWith(join(this.content, 'home')))) this.sharedVersion++;
    for (const path of pagePaths(this.content)) {
      const before = this.pages.get(path);
      if (before && !this.stale.has(path)) continue;
      const page = await readPage(path);
      if (JSON.stringify(page.meta) !== JSON.stringify(before?.meta)) this.sharedVersion++;
      this.pages.set(path, page);
      this.stale.delete(path);
    }
    return [...this.pages.values()];
  }
}
