'use client';
import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import { SiteLink } from '../site/site-link';
import type { LinkState } from './link-format';
import { isStateLink } from './link-prefix';
import styles from './opened-link.module.css';

interface OpenedLink {
  state?: LinkState;
  problem?: ReactNode;
}

const OpenedLinkContext = createContext<LinkState | undefined>(undefined);

async function open(fragment: string): Promise<OpenedLink> {
  const { decodeLink, encodeLink } = await import('./link-format');
  const state = await decodeLink(fragment);
  const id = CSS.escape(state.example);
  if (document.querySelector(`[data-example="${id}"], [data-opens-example="${id}"]`)) return { state };
  const rescue = state.draft && `/playground/${await encodeLink({ ...state, example: 'playground' })}`;
  return {
    problem: (
      <>
        This link is for an example that is not on this page.{' '}
        {rescue && <SiteLink href={rescue}>Open its code in the playground.</SiteLink>}
      </>
    ),
  };
}

/** Reads the link in the address bar, once for the whole page, and says so if it cannot be opened. */
export function OpenedLinkProvider({ children }: { children: ReactNode }): ReactNode {
  const [link, setLink] = useState<OpenedLink>({});
  useEffect(() => {
    function read(): void {
      if (isStateLink(location.hash))
        open(location.hash).then(setLink, ({ message }: Error) => setLink({ problem: message }));
    }
    read();
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
  }, []);
  return (
    <OpenedLinkContext value={link.state}>
      {children}
      {link.problem && (
        <div role="alert" className={styles.problem}>
          <p>{link.problem}</p>
          <button type="button" className="button" onClick={() => setLink({})}>
            Dismiss
          </button>
        </div>
      )}
    </OpenedLinkContext>
  );
}

export function useOpenedLink(): LinkState | undefined {
  return useContext(OpenedLinkContext);
}
