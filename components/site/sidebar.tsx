import type { ReactNode } from 'react';
import type { SectionData, SiteData } from '../../lib/pages/site-data';
import { SiteLink } from '../ui/site-link';
import { RevealCurrentPage } from './reveal-current-page';
import { OtherCategories } from './sidebar-categories';
import styles from './sidebar.module.css';

interface SidebarProps {
  site: SiteData;
  url: string;
}

function Categories({ site, url, section }: SidebarProps & { section: SectionData }): ReactNode {
  const links = section.categories.map(({ key, title }) => ({ title, url: `${section.url}#${key}` }));
  const at = section.categories.findIndex(({ pages }) => pages.some((page) => page.url === url));
  const own = section.categories[at];
  if (!own) return <OtherCategories navigationUrl={site.navigationUrl} categories={links} />;
  return (
    <>
      <OtherCategories navigationUrl={site.navigationUrl} categories={links.slice(0, at)} />
      <details open>
        <summary>{own.title}</summary>
        {own.pages.map((page) => (
          <SiteLink key={page.url} href={page.url} aria-current={page.url === url ? 'page' : undefined}>
            {page.title}
          </SiteLink>
        ))}
      </details>
      <OtherCategories navigationUrl={site.navigationUrl} categories={links.slice(at + 1)} />
    </>
  );
}

/** On a narrow screen it is a popover, which needs no script. */
export function Sidebar({ site, url }: SidebarProps): ReactNode {
  return (
    <>
      <button type="button" className={`button ${styles.opener}`} popoverTarget="sidebar">
        Browse the reference
      </button>
      <nav id="sidebar" popover="auto" aria-label="Reference" className={styles.sidebar}>
        {site.sections.map((section) => (
          <div key={section.key}>
            <SiteLink
              href={section.url}
              className={styles.section}
              aria-current={section.url === url ? 'page' : undefined}
            >
              {section.title}
            </SiteLink>
            {url.startsWith(section.url) && <Categories site={site} url={url} section={section} />}
          </div>
        ))}
      </nav>
      <RevealCurrentPage />
    </>
  );
}
