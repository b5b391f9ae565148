'use client';
import { useRef, type ReactNode } from 'react';
import { expiresStorage } from '../site/storage-expiry';
import { KeptPages } from './kept-pages';
import styles from './offline.module.css';
import { describeProblem } from './problems';
import type { Holdings } from './saved-copy';
import { useSaving, type Activity } from './use-saving';
import { useStorageState, type StorageState } from './use-storage-state';

const COMPILER: Record<Holdings['compiler'], string> = {
  all: 'Saved, for C and C++',
  some: 'Partly saved: some edited code needs a connection',
  none: 'Not saved: edited code needs a connection',
};

const ANNOUNCEMENTS: Partial<Record<Activity['type'], string>> = {
  saving: 'Saving. Keep this page open.',
  cancelled: 'Cancelled. What had arrived is kept.',
  removing: 'Removing…',
  removed: 'Removed. Your drafts were not touched.',
};

const EXPIRES =
  'This browser may delete the saved copy and your drafts if you do not use Runref for seven days. Open this page to check the copy shortly before you go offline.';

const DISCARDED =
  'Some of the saved files are gone again. A private window may discard them at once, so save in a normal window.';

function megabytes(bytes: number): string {
  return `${(bytes > 0 ? Math.max(bytes / 1e6, 0.1) : 0).toFixed(1)}\u00a0MB`;
}

function summaryOf({ holdings, offer, offerProblem }: StorageState): string {
  if (offer?.isComplete) return 'Everything is saved and up to date.';
  if (offer && holdings?.savedBuild && holdings.savedBuild !== offer.build) {
    return 'An earlier version is saved. It stays in use offline until the update is complete.';
  }
  if (offer) return `Download: about ${megabytes(offer.download)}. On disk, in all: ${megabytes(offer.bytesOnDisk)}.`;
  if (!offerProblem) return 'Working out the size…';
  const isWhole = holdings?.savedBuild && holdings.compiler === 'all';
  return isWhole ? 'Everything is saved. Updates need a connection.' : describeProblem(offerProblem);
}

function Facts({ holdings, offer, isPersistent }: StorageState): ReactNode {
  const keeping = isPersistent ? 'Until you remove it' : 'Until you remove it, or the browser clears it to make room';
  const count = holdings?.pages.length ?? 0;
  const facts = {
    Pages: offer && count <= offer.pageCount ? `${count} of ${offer.pageCount}` : count,
    Compiler: COMPILER[holdings?.compiler ?? 'none'],
    'Space used': megabytes(holdings?.bytes ?? 0),
    Kept: keeping,
  };
  return (
    <dl className={styles.facts}>
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{holdings ? value : '…'}</dd>
        </div>
      ))}
    </dl>
  );
}

export function SavePanel(): ReactNode {
  const [state, refresh] = useStorageState();
  const { activity, save, cancel, remove } = useSaving(refresh);
  const mainButton = useRef<HTMLButtonElement>(null);
  const { holdings, offer, obstacle } = state;
  if (obstacle) {
    return (
      <p role="alert" className={`${styles.panel} ${styles.problem}`}>
        {obstacle}
      </p>
    );
  }

  const isSaving = activity.type === 'saving';
  const isOutdated = offer && holdings?.savedBuild && holdings.savedBuild !== offer.build;
  // The service worker, or another tab, may have finished the job since.
  const isInterrupted = (activity.type === 'cancelled' || activity.type === 'failed') && !offer?.isComplete;
  const isDiscarded = activity.type === 'saved' && offer && !offer.isComplete && !isOutdated;
  const canSave = isInterrupted || (offer !== undefined && !offer.isComplete && activity.type !== 'removing');
  const label = isInterrupted ? 'Resume' : isOutdated ? `Update (${megabytes(offer.download)})` : 'Save everything';
  const summary = isSaving || (activity.type === 'failed' && !offer) ? '' : summaryOf(state);
  return (
    <>
      <section aria-label="Saved copy" className={styles.panel}>
        <div className={styles.actions}>
          <p role="status">
            {ANNOUNCEMENTS[activity.type]} {summary}
          </p>
          {/* One button that is never disabled outright, so that it keeps the keyboard's focus throughout. */}
          <button
            ref={mainButton}
            type="button"
            className={canSave && !isSaving ? 'button primary' : 'button'}
            aria-disabled={!isSaving && !canSave}
            onClick={() => (isSaving ? cancel() : canSave && save(offer?.download ?? 0))}
          >
            {isSaving ? 'Cancel' : label}
          </button>
          {!isSaving && Boolean(holdings?.bytes) && (
            <button type="button" className="button danger" onClick={() => (mainButton.current?.focus(), remove())}>
              Remove
            </button>
          )}
        </div>
        {isSaving && (
          <div className={styles.progress}>
            <progress
              aria-label="Saving"
              value={activity.total ? activity.downloaded : undefined}
              max={activity.total}
            />
            {activity.total > 0 && `${megabytes(activity.downloaded)} of ${megabytes(activity.total)}`}
          </div>
        )}
        {activity.type === 'failed' && isInterrupted && (
          <p role="alert" className={styles.problem}>
            {activity.problem}
          </p>
        )}
        {isDiscarded && (
          <p role="alert" className={styles.problem}>
            {DISCARDED}
          </p>
        )}
        <Facts {...state} />
        {holdings && !state.isPersistent && expiresStorage() && <p className={styles.expiry}>{EXPIRES}</p>}
      </section>
      {holdings && !holdings.savedBuild && holdings.pages.length > 0 && (
        <details>
          <summary>Pages saved so far</summary>
          <KeptPages pages={holdings.pages} />
        </details>
      )}
    </>
  );
}
