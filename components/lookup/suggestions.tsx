'use client';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { withBase } from '../site/base-path';
import { SiteLink } from '../site/site-link';
import styles from './lookup.module.css';
import { matchNames } from './match-names';
import { NameLabel } from './name-label';
import { useCatalog } from './use-catalog';

const SUGGESTIONS = 12;

const READERS = {
  query: (): string => new URLSearchParams(location.search).get('q') ?? '',
  path: (): string =>
    location.pathname
      .split('/')
      .findLast(Boolean)
      ?.replace(/\.html?$/, '') ?? '',
};

/** Offers the names that are like the one in the address. From `?q=`, an exact name opens its page. */
export function Suggestions({ from }: { from: keyof typeof READERS }): ReactNode {
  const query = useSyncExternalStore(
    () => () => {},
    READERS[from],
    () => '',
  );
  const catalog = useCatalog(query !== '');
  const matches = Array.isArray(catalog) ? matchNames(catalog, query, SUGGESTIONS) : [];
  const destination = from === 'query' && matches[0]?.isExact ? matches[0].url : undefined;
  useEffect(() => {
    if (destination) location.replace(withBase(destination));
  }, [destination]);

  if (catalog === 'failed')
    return <p role="alert">The list of names could not be loaded. Check the connection and reload.</p>;
  if (!catalog || destination) return null;
  return (
    <div role="status">
      {from === 'query' && (
        <p>
          Runref has no page for <code>{query}</code>.
        </p>
      )}
      {matches.length > 0 && <p>Did you mean one of these?</p>}
      <ul className={styles.suggestions}>
        {matches.map(({ name, target, url }) => (
          <li key={name + url}>
            <SiteLink href={url}>
              <NameLabel name={name} target={target} />
            </SiteLink>
          </li>
        ))}
      </ul>
    </div>
  );
}
