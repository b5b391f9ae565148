import { withBase } from '../site/base-path';

const LOCK = `runref-offline ${withBase('/')}`;
const BACKGROUND_QUEUE = `${LOCK} background`;

/** Another tab has started to save or remove the copy. */
export class TakenOver extends Error {}

type Work = (signal: AbortSignal) => Promise<void>;

async function withLock(options: LockOptions, work: Work): Promise<void> {
  const lost = new AbortController();
  let working: Promise<void> | undefined;
  await navigator.locks
    .request(LOCK, options, (lock) => {
      working = lock ? work(lost.signal) : undefined;
      return working?.catch(() => {});
    })
    .catch((error: unknown) => {
      if (!working) throw error;
      lost.abort(new TakenOver());
    });
  await working;
}

/**
 * Lets one tab, or the service worker, change whole builds at a time. The reader's own action takes the lock from
 * whoever has it, whose signal then fires. Background work is skipped while the reader has it, but waits for other
 * background work, which may have looked at the open tabs before the latest one came.
 */
export async function withStorageLock(asker: 'reader' | 'background', work: Work): Promise<void> {
  if (asker === 'reader') await withLock({ steal: true }, work);
  else await navigator.locks.request(BACKGROUND_QUEUE, () => withLock({ ifAvailable: true }, work));
}
