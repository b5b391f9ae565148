import type { ReactNode } from 'react';
import { SiteLink } from '../ui/site-link';
import { LazySuggestions } from './lazy-suggestions';
import styles from './lost-page.module.css';
import type { SuggestionsProps } from './suggestions';

/** For a reader who has not found a page yet. The results come last, so that nothing moves when they arrive. */
export function LostPage({ title, ...suggestions }: SuggestionsProps & { title: string }): ReactNode {
  return (
    <main id="content" className={`prose ${styles.lost}`}>
      <h1>{title}</h1>
      <p>
        Search in the box above, or browse <SiteLink href="/crt/a-to-z/">the C runtime from A to Z</SiteLink>,{' '}
        <SiteLink href="/cpp/">C++ ranges</SiteLink>, <SiteLink href="/intime/">INtime</SiteLink>,{' '}
        <SiteLink href="/headers/">headers</SiteLink> or <SiteLink href="/errors/">error codes</SiteLink>.
      </p>
      <noscript>
        <p>Search runs in your browser and needs JavaScript. The lists above do not.</p>
      </noscript>
      <LazySuggestions {...suggestions} />
    </main>
  );
}
