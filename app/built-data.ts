import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PageData, SiteData } from '../lib/pages/site-data';

/** Reads what tools/build/prepare.ts wrote. */
export function readBuilt<Data>(name: string): Data {
  const path = join(/* turbopackIgnore: true */ process.env.RUNREF_SITE_DATA ?? '', `${name}.json`);
  return JSON.parse(readFileSync(path, 'utf8')) as Data;
}

/** The pages of a route that are rendered ahead of time. The preview renders each when it is asked for. */
export function renderedAhead<Params>(all: Params[]): Params[] {
  return process.env.RUNREF_PREVIEW ? [] : all;
}

export function siteData(): SiteData {
  return readBuilt('site');
}

export function pageData(section: string, slug: string): PageData {
  return readBuilt(`${section}/${slug}`);
}
