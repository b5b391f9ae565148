import { useRef, useState } from 'react';
import { describeProblem, STORAGE_BLOCKED } from '../../lib/offline/problems';
import { buildOf, reportVisit } from '../../lib/offline/registration';
import { removeEverything, saveEverything } from '../../lib/offline/saved-copy';

/** Progress is drawn again after this many more bytes. */
const PROGRESS_STEP = 100_000;

export type Activity =
  | { type: 'idle' | 'cancelled' | 'saved' | 'removing' | 'removed' }
  | { type: 'saving'; downloaded: number; total: number }
  | { type: 'failed'; problem: string };

export interface Saving {
  activity: Activity;
  save(total: number): Promise<void>;
  cancel(): void;
  remove(): Promise<void>;
}

const startServiceWorker = (): Promise<void> => reportVisit(buildOf(document.head.innerHTML) ?? '');

/** @param refresh Awaited before an action counts as over, so that its outcome never shows beside stale figures. */
export function useSaving(refresh: () => Promise<void>): Saving {
  const [activity, setActivity] = useState<Activity>({ type: 'idle' });
  const cancellation = useRef<AbortController>(undefined);

  async function download(total: number, signal: AbortSignal): Promise<Activity> {
    // Without the service worker, a copy would be stored but never shown.
    const refusal = await startServiceWorker().catch((error: unknown) => error);
    if (refusal instanceof DOMException) return { type: 'failed', problem: STORAGE_BLOCKED };
    if (refusal) throw refusal;
    let downloaded = 0;
    let shown = 0;
    await saveEverything(signal, (bytes) => {
      downloaded += bytes;
      if (Math.abs(downloaded - shown) < PROGRESS_STEP) return;
      shown = downloaded;
      setActivity({ type: 'saving', downloaded: Math.min(downloaded, total), total });
    });
    // Lets the service worker remove older builds, or tell this tab that it belongs to one.
    await startServiceWorker().catch(() => {});
    return { type: 'saved' };
  }

  async function finish(work: Promise<Activity>, signal?: AbortSignal): Promise<void> {
    const outcome = await work.catch((error: unknown): Activity =>
      signal?.aborted ? { type: 'cancelled' } : { type: 'failed', problem: describeProblem(error) },
    );
    await refresh();
    setActivity(outcome);
  }

  return {
    activity,
    save(total) {
      const { signal } = (cancellation.current = new AbortController());
      setActivity({ type: 'saving', downloaded: 0, total });
      // Some browsers ask the reader, and saving need not wait for the answer. WebKit on Linux has no `storage`.
      navigator.storage?.persist().then(refresh, () => {});
      return finish(download(total, signal), signal);
    },
    cancel: () => cancellation.current?.abort(),
    remove() {
      setActivity({ type: 'removing' });
      return finish(removeEverything().then(() => ({ type: 'removed' })));
    },
  };
}
