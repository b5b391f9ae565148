import type { Page } from '../content/page';
import { catalogOf } from './catalog';
import type { PublicFiles } from './public-files';

export async function publishSearch(output: PublicFiles, pages: Page[]): Promise<void> {
  output.write('/catalog.json', JSON.stringify(catalogOf(pages)));
}
