import type { ReactNode } from 'react';
import { RevealCurrentPage } from './reveal-current-page';
import styles from './sidebar.module.css';
import type { SectionData } from './site-data';
import { SiteLink } from './site-link';

/** On a narrow screen it is a popover, which needs no script. */
export function Sidebar({ sections, url }: { sections: SectionData[]; url: string }): ReactNode {
  const current = (link: string): 'page' | undefined => (link === url ? 'page' : undefined);
  return (
    <>
      <button type="button" className={`button ${styles.opener}`} popoverTarget="sidebar">
        Browse the reference
      </button>
      <nav id="sidebar" popover="auto" aria-label="Reference" className={styles.sidebar}>
        {sections.map((section) => (
          <div key={section.key}>
            <SiteLink href={section.url} className={styles.section} aria-current={current(section.url)}>
              {section.title}
            </SiteLink>
            {url.startsWith(section.url) &&
              section.categories.map(({ key, title, pages }) => (
                <details key={key} open={pages.some((page) => page.url === url)}>
                  <summary>{title}</summary>
                  {pages.map((page) => (
                    <SiteLink key={page.url} href={page.url} aria-current={current(page.url)}>
                      {page.title}
                    </SiteLink>
                  ))}
                </details>
              ))}
          </div>
        ))}
      </nav>
      <RevealCurrentPage />
    </>
  );
}
