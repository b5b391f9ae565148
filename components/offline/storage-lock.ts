import { withBase } from '../site/base-path';

const LOCK = `runref-offline ${withBase('/')}`;

/** Another tab has started to save or remove the copy. */
export class TakenOver extends Error {}

/**
 * Lets one tab, or the service worker, change whole builds at a time. The reader's own action takes the lock from
 * whoever has it, whose signal then fires; background work is skipped when the lock is taken.
 */
export async function withStorageLock(
  asker: 'reader' | 'background',
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const lost = new AbortController();
  let working: Promise<void> | undefined;
  await navigator.locks
    .request(LOCK, asker === 'reader' ? { steal: true } : { ifAvailable: true }, (lock) => {
      working = lock ? work(lost.signal) : undefined;
      return working?.catch(() => {});
    })
    .catch((error: unknown) => {
      if (!working) throw error;
      lost.abort(new TakenOver());
    });
  await working;
}
