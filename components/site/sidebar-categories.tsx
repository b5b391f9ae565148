'use client';
import { useEffect, useState, type ReactNode } from 'react';
import { withBase } from '../../lib/pages/base-path';
import type { Navigation, PageLink } from '../../lib/pages/site-data';
import { SiteLink } from '../ui/site-link';

interface OtherCategoriesProps {
  navigationUrl: string;
  /** Each one's place on its section's page, which stands in until the list of pages has arrived. */
  categories: PageLink[];
}

/** Shared by the lists before and after the page's own category. One that fails is made again. */
let request: Promise<Navigation> | undefined;

/** Categories other than the page's own. Their hundreds of links would be a quarter of every page. */
export function OtherCategories({ navigationUrl, categories }: OtherCategoriesProps): ReactNode {
  const [navigation, setNavigation] = useState<Navigation>();
  function load(): void {
    request ??= fetch(withBase(navigationUrl)).then((response) => response.json() as Promise<Navigation>);
    request.then(setNavigation, () => (request = undefined));
  }
  // A category may have been opened before this script arrived.
  useEffect(() => {
    if (document.querySelector('#sidebar details[open] > a[href*="#"]')) load();
  });
  return categories.map(({ title, url }) => (
    <details key={url} onToggle={load} onPointerEnter={load}>
      <summary>{title}</summary>
      {(navigation?.[url] ?? [{ title: 'List these pages', url }]).map((page) => (
        <SiteLink key={page.url} href={page.url}>
          {page.title}
        </SiteLink>
      ))}
    </details>
  ));
}
