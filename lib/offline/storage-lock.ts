import { withBase } from '../pages/base-path';

const LOCK = `runref-offline ${withBase('/')}`;
const BACKGROUND_QUEUE = `${LOCK} background`;

/** Another tab has started to save or remove the copy. */
export class TakenOver extends Error {}

type LockedTask = (signal: AbortSignal) => Promise<void>;

async function withLock(options: LockOptions, task: LockedTask): Promise<void> {
  const lost = new AbortController();
  let running: Promise<void> | undefined;
  await navigator.locks
    .request(LOCK, options, (lock) => {
      running = lock ? task(lost.signal) : undefined;
      return running?.catch(() => {});
    })
    .catch((error: unknown) => {
      if (!running) throw error;
      lost.abort(new TakenOver());
    });
  await running;
}

/**
 * Lets one tab, or the service worker, change whole builds at a time. The reader's own action takes the lock from
 * whoever has it, whose signal then fires. A background task is skipped while the reader has it, but waits for another
 * background task, which may have looked at the open tabs before the latest one came.
 */
export async function withStorageLock(asker: 'reader' | 'background', task: LockedTask): Promise<void> {
  if (asker === 'reader') await withLock({ steal: true }, task);
  else await navigator.locks.request(BACKGROUND_QUEUE, () => withLock({ ifAvailable: true }, task));
}
