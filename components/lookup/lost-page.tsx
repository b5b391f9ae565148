import type { ReactNode } from 'react';
import { SiteLink } from '../site/site-link';
import styles from './lookup.module.css';
import { Suggestions } from './suggestions';

/** For a reader who has not found a page yet. */
export function LostPage({ title, from }: { title: string; from: 'query' | 'path' }): ReactNode {
  return (
    <main id="content" className={`prose ${styles.lost}`}>
      <h1>{title}</h1>
      <Suggestions from={from} />
      <p>
        Type a name in the box above; browse <SiteLink href="/crt/">the C runtime</SiteLink>,{' '}
        <SiteLink href="/cpp/">C++ ranges</SiteLink> or <SiteLink href="/intime/">INtime</SiteLink>; or try your own
        code in <SiteLink href="/playground/">the playground</SiteLink>.
      </p>
    </main>
  );
}
