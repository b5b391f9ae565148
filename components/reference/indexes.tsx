import { Fragment, type ReactNode } from 'react';
import type { PageLink, SectionData } from '../../lib/pages/site-data';
import { AnchoredHeading } from '../mdx/elements';
import { Mdx } from '../mdx/mdx';
import { SiteLink } from '../ui/site-link';
import styles from './reference.module.css';

interface IndexProps {
  section: SectionData;
}

export function PageList({ pages }: { pages: (PageLink & { summary: string })[] }): ReactNode {
  return (
    <dl className={styles.pageList}>
      {pages.map(({ title, url, summary }) => (
        <div key={title}>
          <dt>
            <SiteLink href={url}>{title}</SiteLink>
          </dt>
          <dd>{summary}</dd>
        </div>
      ))}
    </dl>
  );
}

export function CategoryIndex({ section }: IndexProps): ReactNode {
  return section.categories.map(({ key, title, pages }) => (
    <Fragment key={key}>
      <AnchoredHeading id={key}>{title}</AnchoredHeading>
      <PageList pages={pages} />
    </Fragment>
  ));
}

export function NameIndex({ section }: IndexProps): ReactNode {
  const entries = section.categories
    .flatMap(({ pages }) => pages)
    .flatMap(({ names, url }) => names.map((name) => ({ name, url, key: name.replace(/^_+/, '').toUpperCase() })))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const letters = [...new Set(entries.map(({ key }) => key.charAt(0)))];
  return (
    <>
      <nav aria-label="Letters" className={styles.letters}>
        {letters.map((letter) => (
          <SiteLink key={letter} href={`#${letter.toLowerCase()}`}>
            {letter}
          </SiteLink>
        ))}
      </nav>
      {letters.map((letter) => (
        <Fragment key={letter}>
          <AnchoredHeading id={letter.toLowerCase()}>{letter}</AnchoredHeading>
          <ul className={styles.names}>
            {entries
              .filter(({ key }) => key.startsWith(letter))
              .map(({ name, url }) => (
                <li key={name}>
                  <SiteLink href={url}>{name}</SiteLink>
                </li>
              ))}
          </ul>
        </Fragment>
      ))}
    </>
  );
}

export function ErrataIndex({ section: { errata } }: IndexProps): ReactNode {
  return errata.map(({ page, mdx }, index) => (
    <Fragment key={index}>
      {errata[index - 1]?.page.url !== page.url && (
        <h3>
          <SiteLink href={page.url}>{page.title}</SiteLink>
        </h3>
      )}
      <Mdx compiled={mdx} />
    </Fragment>
  ));
}
