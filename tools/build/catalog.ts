import type { CatalogEntry } from '../../lib/pages/site-data';
import { isRunnable } from '../content/coverage';
import type { Page } from '../content/page';

export function catalogOf(pages: Page[]): CatalogEntry[] {
  return pages.flatMap((page) =>
    page.meta.names.map((name) => ({ name, target: page.target, url: page.url, runnable: isRunnable(name, page) })),
  );
}
