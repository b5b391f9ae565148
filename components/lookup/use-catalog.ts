import { useEffect, useState } from 'react';
import { withBase } from '../site/base-path';
import type { CatalogEntry } from '../site/site-data';

/** Fetches the catalog once it is wanted. */
export function useCatalog(isWanted: boolean): CatalogEntry[] | 'failed' | undefined {
  const [catalog, setCatalog] = useState<CatalogEntry[] | 'failed'>();
  useEffect(() => {
    if (!isWanted) return;
    fetch(withBase('/catalog.json'))
      .then((response) => response.json() as Promise<CatalogEntry[]>)
      .then(setCatalog, () => setCatalog('failed'));
  }, [isWanted]);
  return catalog;
}
