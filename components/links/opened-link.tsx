'use client';
import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import type { LinkState } from '../../lib/links/link-format';
import { isStateLink, withFragmentRestored } from '../../lib/links/link-prefix';
import { useAssets } from '../ui/assets-context';
import type { OpenedLink } from './open-link';
import styles from './opened-link.module.css';

const NOT_DOWNLOADED = 'This link could not be opened. Check the connection and reload the page.';

/** Undefined until the address bar has been read. */
const OpenedLinkContext = createContext<OpenedLink | undefined>(undefined);

async function open(fragment: string, toolchain: string): Promise<OpenedLink> {
  if (!isStateLink(fragment)) return {};
  return import('./open-link').then(
    ({ openLink }) => openLink(fragment, toolchain),
    () => ({ problem: NOT_DOWNLOADED }),
  );
}

/** Reads the link in the address bar, once for the whole page, and says so if it cannot be opened. */
export function OpenedLinkProvider({ children }: { children: ReactNode }): ReactNode {
  const [link, setLink] = useState<OpenedLink>();
  const toolchain = useAssets().compilerVersion;
  useEffect(() => {
    const meant = withFragmentRestored(location.pathname);
    if (meant) return location.replace(location.origin + meant);
    let latest = 0;
    function read(): void {
      const turn = ++latest;
      void open(location.hash, toolchain).then((opened) => turn === latest && setLink(opened));
    }
    const onHashChange = (): unknown => isStateLink(location.hash) && read();
    read();
    addEventListener('hashchange', onHashChange);
    return () => removeEventListener('hashchange', onHashChange);
  }, [toolchain]);
  const message = link?.problem ?? link?.caution;
  return (
    <OpenedLinkContext value={link}>
      {children}
      {message && (
        <div role="alert" className={link?.problem ? styles.problem : styles.caution}>
          <p>{message}</p>
          <button type="button" className="button" onClick={() => setLink({ state: link?.state })}>
            Dismiss
          </button>
        </div>
      )}
    </OpenedLinkContext>
  );
}

export function useOpenedLink(): LinkState | undefined {
  return useContext(OpenedLinkContext)?.state;
}

/** True once it is known whether the page was opened by a link. */
export function useIsLinkRead(): boolean {
  return useContext(OpenedLinkContext) !== undefined;
}

export function useIsLinkBroken(): boolean {
  return useContext(OpenedLinkContext)?.problem !== undefined;
}
