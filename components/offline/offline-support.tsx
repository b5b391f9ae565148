'use client';
import { useEffect, useState, type ReactNode } from 'react';
import { buildOf, listenForNews, reportVisit } from '../../lib/offline/registration';
import { withoutBase } from '../../lib/pages/base-path';
import { SiteLink } from '../ui/site-link';
import styles from './offline-support.module.css';

/** Whether reloading would bring another build's page. */
async function isReplaced(build: string): Promise<boolean> {
  const response = await fetch(location.pathname, { cache: 'no-cache' });
  const served = buildOf(await response.text());
  return served !== undefined && served !== build;
}

/** Starts the service worker once the page has loaded, and tells the reader when the page is out of date. */
export function OfflineSupport(): ReactNode {
  const [notice, setNotice] = useState<'shown' | 'dismissed'>();
  useEffect(() => {
    const build = buildOf(document.head.innerHTML);
    // An embedded example should not cost the readers of someone else's site a download.
    if (!build || window !== top) return;
    const listening = new AbortController();
    const visit = (): void => void reportVisit(build).catch(() => {});
    const check = (insist?: boolean): void =>
      void isReplaced(build).then(
        (replaced) => replaced && setNotice((current) => (insist ? 'shown' : (current ?? 'shown'))),
        () => {},
      );
    if (document.readyState === 'complete') visit();
    else addEventListener('load', visit, listening);
    addEventListener('online', visit, listening);
    addEventListener('visibilitychange', () => document.hidden || check(), listening);
    listenForNews((news) => news !== 'storage-changed' && check(news === 'file-gone'), listening.signal);
    return () => listening.abort();
  }, []);
  return (
    <div aria-live="polite">
      {notice === 'shown' && (
        <aside aria-label="Update" className={styles.notice}>
          <p>
            Runref has been updated. Reload for the current page, or{' '}
            {/* Not everything in a tab is a draft, and drafts need storage. */}
            <SiteLink href={withoutBase(location.pathname)} target="_blank">
              open it in a new tab
            </SiteLink>{' '}
            and keep this one as it is.
          </p>
          <button type="button" className="button primary" onClick={() => location.reload()}>
            Reload
          </button>
          <button type="button" className="button" onClick={() => setNotice('dismissed')}>
            Later
          </button>
        </aside>
      )}
    </div>
  );
}
