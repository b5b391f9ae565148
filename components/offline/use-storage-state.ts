import { useCallback, useEffect, useRef, useState } from 'react';
import { STORAGE_BLOCKED } from '../../lib/offline/problems';
import { buildOf, listenForNews } from '../../lib/offline/registration';
import { readStoredContent, estimateSave, type StoredContent, type SaveEstimate } from '../../lib/offline/saved-copy';

export interface StorageState {
  stored?: StoredContent;
  /** Undefined while it is being read, and without a connection. */
  estimate?: SaveEstimate;
  /** Why there is no estimate. */
  estimateProblem?: unknown;
  /** Why nothing can be kept at all. */
  obstacle?: string;
  isPersistent?: boolean;
}

async function readLocalState(): Promise<StorageState> {
  if (!buildOf(document.head.innerHTML))
    return { obstacle: 'A site that is still being built, or the development server, cannot be used offline.' };
  if (!isSecureContext) return { obstacle: 'Browsers keep a site for offline use only when it is served over HTTPS.' };
  if (!('serviceWorker' in navigator)) return { obstacle: STORAGE_BLOCKED };
  try {
    return { stored: await readStoredContent(), isPersistent: await navigator.storage?.persisted() };
  } catch {
    return { obstacle: STORAGE_BLOCKED };
  }
}

/** What is kept and what saving would take, read again whenever either may have changed. */
export function useStorageState(): [StorageState, () => Promise<void>] {
  const [state, setState] = useState<StorageState>({});
  const readings = useRef(0);
  const refresh = useCallback(async () => {
    const reading = ++readings.current;
    const local = await readLocalState();
    if (reading !== readings.current) return;
    // What is kept shows at once, however slow the network.
    setState((current) => (current.stored ? current : local));
    if (local.obstacle) return;
    const remote = await estimateSave().then(
      (estimate) => ({ estimate }),
      (estimateProblem: unknown) => ({ estimateProblem }),
    );
    if (reading === readings.current) setState({ ...local, ...remote });
  }, []);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('online', refresh, listening);
    addEventListener('offline', refresh, listening);
    listenForNews((news) => news === 'storage-changed' && refresh(), listening.signal);
    void refresh();
    return () => listening.abort();
  }, [refresh]);
  return [state, refresh];
}
