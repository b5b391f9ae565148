import type { ReactNode } from 'react';
import type { Heading, SiteData } from '../../lib/pages/site-data';
import { SiteLink } from '../ui/site-link';
import styles from './docs-layout.module.css';
import { Sidebar } from './sidebar';

interface DocsLayoutProps {
  site: SiteData;
  url: string;
  headings: Heading[];
  children: ReactNode;
}

export function DocsLayout({ site, url, headings, children }: DocsLayoutProps): ReactNode {
  const listed = headings.filter(({ depth }) => depth <= 3);
  return (
    <div className={styles.layout}>
      <Sidebar site={site} url={url} />
      <main id="content" className={`prose ${styles.article}`}>
        {children}
      </main>
      {listed.length > 1 && (
        <nav aria-label="On this page" className={styles.contents}>
          <strong>On this page</strong>
          {listed.map(({ id, text, depth }) => (
            <SiteLink key={id} href={`#${id}`} data-depth={depth}>
              {text}
            </SiteLink>
          ))}
        </nav>
      )}
    </div>
  );
}
