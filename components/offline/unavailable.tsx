'use client';
import { useEffect, useState, type ReactNode } from 'react';
import { UNAVAILABLE_PAGE } from '../../lib/offline/manifest';
import { readStoredContent, type KeptPage } from '../../lib/offline/saved-copy';
import { withBase } from '../../lib/pages/base-path';
import { KeptPages } from './kept-pages';

/** The service worker shows this under the address that was asked for, so reloading tries that page again. */
export function Unavailable(): ReactNode {
  const [pages, setPages] = useState<KeptPage[]>([]);
  useEffect(() => {
    readStoredContent().then(
      (stored) => setPages(stored.pages),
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
