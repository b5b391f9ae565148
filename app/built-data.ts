import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PageData, SiteData } from '../components/site/site-data';

/** Reads what tools/site/prepare.ts wrote. */
export function readBuilt<Data>(name: string): Data {
  return JSON.parse(
    readFileSync(join(/* turbopackIgnore: true */ process.cwd(), '.cache/site', `${name}.json`), 'utf8'),
  ) as Data;
}

export function siteData(): SiteData {
  return readBuilt('site');
}

export function pageData(section: string, slug: string): PageData {
  return readBuilt(`${section}/${slug}`);
}
