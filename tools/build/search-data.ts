import type { SearchUrls } from '../../lib/search/search-files';
import type { Page } from '../content/page';
import { catalogOf } from './catalog';
import type { PublicFiles } from './public-files';
import { declaredNames } from './search/declared-names';
import { errorFamilies } from './search/error-data';
import { headersOf } from './search/header-data';
import { namesFileOf, textFileOf, type SearchSources } from './search/search-files';
import { crawlerFiles } from './search/sitemap';
import { writeData } from './write-data';

export async function searchSources(pages: Page[]): Promise<SearchSources> {
  const declared = await declaredNames(pages);
  return { pages, declared, headers: await headersOf(declared), errors: await errorFamilies(pages) };
}

/** Every way to find a page: the catalog, the search files, the error and header lists, and the sitemap. */
export async function publishSearch(output: PublicFiles, pages: Page[]): Promise<SearchUrls> {
  const sources = await searchSources(pages);
  const names = namesFileOf(sources);
  output.write('/catalog.json', JSON.stringify(catalogOf(pages)));
  writeData('errors', sources.errors);
  writeData('headers', sources.headers);
  for (const [url, text] of Object.entries(crawlerFiles(['/', ...names.pages.map((page) => page.url)])))
    output.write(url, text);
  const publish = (name: string, data: unknown): string =>
    output.writeHashed(`search/${name}-*.json`, Buffer.from(JSON.stringify(data)));
  return { names: publish('names', names), text: publish('text', textFileOf(pages)) };
}
