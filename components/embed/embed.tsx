'use client';
import { useEffect, useMemo, type ReactNode } from 'react';
import type { Draft } from '../../lib/example/example-data';
import { Example } from '../example/example';
import { useIsLinkRead, useOpenedLink } from '../links/opened-link';
import { usePlaygroundLink } from '../links/playground-link';
import { SiteLink } from '../ui/site-link';
import styles from './embed.module.css';

function Footer({ draft }: { draft: Draft }): ReactNode {
  return (
    <p className={styles.footer}>
      <span>The first run downloads a compiler.</span>
      <SiteLink href={usePlaygroundLink(draft) ?? '/playground/'} target="_blank">
        Open in Runref
      </SiteLink>
    </p>
  );
}

/** Any link that holds code, alone in a frame. A link holds no result, so there is none until the reader runs it. */
export function Embed(): ReactNode {
  const draft = useOpenedLink()?.draft;
  const isRead = useIsLinkRead();
  const example = useMemo(() => draft && { id: 'embedded', ...draft }, [draft]);
  // Links in a report must not take the frame to a whole page.
  useEffect(() => {
    const base = document.head.appendChild(Object.assign(document.createElement('base'), { target: '_blank' }));
    return () => base.remove();
  }, []);
  return (
    <main id="content" className={styles.embed} data-embed>
      <h1 className="visually-hidden">A program on Runref</h1>
      {example && (
        <Example
          key={JSON.stringify(example)}
          example={example}
          layout="embedded"
          footer={(current) => <Footer draft={current} />}
        />
      )}
      {isRead && !example && (
        <p className={styles.empty}>
          There is no program here. To embed one, press Share on an example or in{' '}
          <SiteLink href="/playground/">the playground</SiteLink>, and then Copy embed code.
        </p>
      )}
      <noscript>
        <p className={styles.empty}>This program is shown and run by JavaScript, which is turned off.</p>
      </noscript>
    </main>
  );
}
