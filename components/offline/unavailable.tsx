'use client';
import { useEffect, useState, type ReactNode } from 'react';
import { withBase } from '../site/base-path';
import { KeptPages } from './kept-pages';
import { UNAVAILABLE_PAGE } from './manifest';
import { readHoldings, type KeptPage } from './saved-copy';

/** The service worker shows this under the address that was asked for, so reloading tries that page again. */
export function Unavailable(): ReactNode {
  const [pages, setPages] = useState<KeptPage[]>([]);
  useEffect(() => {
    readHoldings().then(
      (holdings) => setPages(holdings.pages),
      () => {},
    );
    if (location.pathname === withBase(UNAVAILABLE_PAGE)) return;
    const reload = (): void => location.reload();
    addEventListener('online', reload);
    return () => removeEventListener('online', reload);
  }, []);
  return (
    <>
      <button type="button" className="button primary" onClick={() => location.reload()}>
        Try again
      </button>
      {pages.length > 0 && (
        <>
          <h2>Pages that are saved</h2>
          <KeptPages pages={pages} />
        </>
      )}
    </>
  );
}
