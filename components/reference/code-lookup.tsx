import type { ReactNode } from 'react';
import type { ErrorCode, ErrorFamily } from '../../lib/pages/lookup-data';
import type { SiteData } from '../../lib/pages/site-data';
import { AnchoredHeading } from '../mdx/elements';
import { DocsLayout } from '../site/docs-layout';
import { SiteLink } from '../ui/site-link';
import { CodeFilter } from './code-filter';
import styles from './code-lookup.module.css';

const FAMILIES = {
  errno: {
    title: 'errno values',
    intro: (
      <>
        The numbers and messages are the UCRT’s. <SiteLink href="/crt/errno/">errno and its constants</SiteLink> says
        what they mean.
      </>
    ),
  },
  intime: {
    title: 'INtime statuses',
    intro: (
      <>
        INtime has more than these. <SiteLink href="/intime/status-codes/">Status codes</SiteLink> says where the
        numbers come from.
      </>
    ),
  },
  win32: {
    title: 'Windows errors',
    intro: (
      <>
        The few that Runref knows, as <SiteLink href="/crt/getlasterror/">GetLastError</SiteLink> gives them on Windows
        and in <SiteLink href="/intime/getlasterror/">INtime’s iwin32</SiteLink>.
      </>
    ),
  },
};

function Links({
  label,
  links,
  family,
}: {
  label: string;
  links: ErrorCode['functions'];
  family: ErrorFamily['key'];
}): ReactNode {
  if (links.length === 0) return null;
  return (
    <div className={styles.links}>
      <span>{label}</span>
      <p>
        {links.map(({ title, url, target }) => (
          <SiteLink key={url + title} href={url}>
            {target === 'intime' && family !== 'intime' ? `${title} (INtime)` : title}
          </SiteLink>
        ))}
      </p>
    </div>
  );
}

function Code({ code, family }: { code: ErrorCode; family: ErrorFamily['key'] }): ReactNode {
  const { name, value, number, message, caveat, functions, mentions } = code;
  return (
    <article id={name} className={styles.code} data-value={value} data-words={`${name} ${message}`}>
      <header>
        <h3>
          <SiteLink href={`#${name}`}>{name}</SiteLink>
        </h3>
        <span className={styles.number}>{number}</span>
        <span>
          {message} {caveat && <small>{caveat}</small>}
        </span>
      </header>
      <Links label="Given by" links={functions} family={family} />
      <Links label="Mentioned on" links={mentions} family={family} />
    </article>
  );
}

/** The page at /errors/. */
export function CodeLookup({ site, families }: { site: SiteData; families: ErrorFamily[] }): ReactNode {
  const headings = families.map(({ key }) => ({ id: key, text: FAMILIES[key].title, depth: 2 }));
  return (
    <DocsLayout site={site} url="/errors/" headings={headings}>
      <h1>Error codes</h1>
      <p className="lead">Look up a code, and the functions that give it.</p>
      <CodeFilter />
      <p className={styles.limits}>
        Each name under “Given by” leads to a row of an error table that you can run.{' '}
        <strong>The lists are not complete</strong>: a row checks one function, and its wide, secure and locale variants
        often fail the same way. A page under “Mentioned on” names the code in its text, sometimes only to say that it
        does not occur.
      </p>
      {families.map(({ key, codes }) => (
        <section key={key} data-codes>
          <AnchoredHeading id={key}>{FAMILIES[key].title}</AnchoredHeading>
          <p>{FAMILIES[key].intro}</p>
          {codes.map((code) => (
            <Code key={code.name} code={code} family={key} />
          ))}
        </section>
      ))}
    </DocsLayout>
  );
}
