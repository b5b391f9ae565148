import type { ReactNode } from 'react';
import type { SectionData } from '../../lib/pages/site-data';
import type { SearchUrls } from '../../lib/search/search-files';
import { SearchBox } from '../search/search-box';
import { SEARCH_SHORTCUT } from '../search/shortcut';
import { SiteLink } from '../ui/site-link';
import styles from './chrome.module.css';
import { CodeLinkKeys } from './code-link-keys';
import { ThemeToggle } from './theme-toggle';

export function SiteHeader({ sections, search }: { sections: SectionData[]; search: SearchUrls }): ReactNode {
  return (
    <header className={styles.header}>
      <SiteLink href="#content" className={styles.skip}>
        Skip to the content
      </SiteLink>
      <div className={styles.bar}>
        <SiteLink href="/" className={styles.brand}>
          <svg viewBox="0 0 32 32" width="24" height="24" aria-hidden="true">
            <rect width="32" height="32" rx="8" fill="var(--accent)" />
            <path d="M12 9v14l12-7z" fill="var(--background)" />
          </svg>
          Runref
        </SiteLink>
        <nav aria-label="Site" className={styles.links}>
          {sections.map(({ key, title, url }) => (
            <SiteLink key={key} href={url}>
              {title}
            </SiteLink>
          ))}
          <SiteLink href="/errors/">Errors</SiteLink>
          <SiteLink href="/playground/">Playground</SiteLink>
        </nav>
        <SearchBox urls={search} />
        <CodeLinkKeys />
        <ThemeToggle />
      </div>
      {/* After the bar, because the browser may draw what it has when it meets a script. */}
      <script dangerouslySetInnerHTML={{ __html: SEARCH_SHORTCUT }} />
    </header>
  );
}

export function SiteFooter(): ReactNode {
  return (
    <footer className={styles.footer}>
      <nav aria-label="More">
        <SiteLink href="/crt/a-to-z/">A to Z</SiteLink>
        <SiteLink href="/headers/">Headers</SiteLink>
        <SiteLink href="/errors/">Error codes</SiteLink>
        <SiteLink href="/offline/">Use offline</SiteLink>
      </nav>
      Runref is independent of Microsoft and TenAsys. Programs run on a simulation written from published source and
      documentation; nothing here has been checked on Windows itself. Your code never leaves your browser.
    </footer>
  );
}
