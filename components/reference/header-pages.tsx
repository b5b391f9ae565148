import { Fragment, type ReactNode } from 'react';
import type { HeaderData, HeaderName } from '../../lib/pages/lookup-data';
import type { SiteData } from '../../lib/pages/site-data';
import { AnchoredHeading } from '../mdx/elements';
import { DocsLayout } from '../site/docs-layout';
import { SiteLink } from '../ui/site-link';
import { PageList } from './indexes';
import styles from './reference.module.css';

const TARGETS = [
  { id: 'ucrt', text: 'C runtime (UCRT)', depth: 2 },
  { id: 'intime', text: 'INtime', depth: 2 },
];

/** Such as "277 functions, 1 type". */
export function headerSummary({ groups }: HeaderData): string {
  return groups.map(({ noun, names }) => `${names.length} ${noun}${names.length === 1 ? '' : 's'}`).join(', ');
}

function linked({ name, url }: HeaderName): ReactNode {
  return url ? <SiteLink href={url}>{name}</SiteLink> : name;
}

export function HeaderIndex({ site, headers }: { site: SiteData; headers: HeaderData[] }): ReactNode {
  return (
    <DocsLayout site={site} url="/headers/" headings={TARGETS}>
      <h1>Headers</h1>
      <p className="lead">
        What each header declares in Runref. For C++, see <SiteLink href="/cpp/iterator/">&lt;iterator&gt;</SiteLink>{' '}
        and <SiteLink href="/cpp/ranges/">&lt;ranges&gt;</SiteLink>.
      </p>
      {TARGETS.map(({ id, text }) => (
        <Fragment key={id}>
          <AnchoredHeading id={id}>{text}</AnchoredHeading>
          <PageList
            pages={headers
              .filter(({ target }) => target === id)
              .map((header) => ({ title: `<${header.name}>`, url: header.url, summary: headerSummary(header) }))}
          />
        </Fragment>
      ))}
    </DocsLayout>
  );
}

export function HeaderPage({ site, header }: { site: SiteData; header: HeaderData }): ReactNode {
  const { name, url, target, includes, groups } = header;
  return (
    <DocsLayout site={site} url={url} headings={groups.map(({ key, title }) => ({ id: key, text: title, depth: 2 }))}>
      <nav aria-label="Breadcrumb" className={styles.breadcrumb}>
        <SiteLink href="/headers/">Headers</SiteLink> /{' '}
        <SiteLink href={`/headers/#${target}`}>{TARGETS.find(({ id }) => id === target)?.text}</SiteLink>
      </nav>
      <h1 className={styles.name}>{`<${name}>`}</h1>
      <p className="lead">{headerSummary(header)}.</p>
      <p>
        This is the header as Runref has it.{' '}
        {name === 'runref.h'
          ? 'It belongs to the simulator, and exists nowhere else.'
          : target === 'intime'
            ? 'TenAsys’s headers declare more, and may divide the names differently.'
            : 'Microsoft’s may declare more.'}
        {includes.length > 0 && ' It also includes '}
        {includes.map((included, index) => (
          <Fragment key={included.name}>
            <code>{linked(included)}</code>
            {index < includes.length - 1 ? ', ' : '.'}
          </Fragment>
        ))}
      </p>
      {groups.map(({ key, title, names }) => (
        <Fragment key={key}>
          <AnchoredHeading id={key}>{title}</AnchoredHeading>
          <ul className={styles.names}>
            {names.map((one) => (
              <li key={one.name}>{linked(one)}</li>
            ))}
          </ul>
        </Fragment>
      ))}
    </DocsLayout>
  );
}
