import type { ReactNode } from 'react';
import type { KeptPage } from '../../lib/offline/saved-copy';
import { SiteLink } from '../ui/site-link';
import styles from './offline.module.css';

export function KeptPages({ pages }: { pages: KeptPage[] }): ReactNode {
  return (
    <ul className={styles.pages}>
      {pages
        .toSorted((one, other) => one.url.localeCompare(other.url))
        .map(({ url, title }) => [url, ...title.split(' · ')])
        .map(([url, name, section]) => (
          <li key={url}>
            <SiteLink href={url}>{name}</SiteLink> <span>{section}</span>
          </li>
        ))}
    </ul>
  );
}
