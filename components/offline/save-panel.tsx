'use client';
import { useRef, type ReactNode } from 'react';
import { expiresStorage } from '../../lib/browser/storage-expiry';
import { describeProblem } from '../../lib/offline/problems';
import type { StoredContent } from '../../lib/offline/saved-copy';
import { KeptPages } from './kept-pages';
import styles from './offline.module.css';
import { useSaving, type Activity } from './use-saving';
import { useStorageState, type StorageState } from './use-storage-state';

const COMPILER: Record<StoredContent['compiler'], string> = {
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

function summaryOf({ stored, estimate, estimateProblem }: StorageState): string {
  if (estimate?.isComplete) return 'Everything is saved and up to date.';
  if (estimate && stored?.savedBuild && stored.savedBuild !== estimate.build) {
    return 'An earlier version is saved. It stays in use offline until the update is complete.';
  }
  if (estimate)
    return `Download: about ${megabytes(estimate.download)}. On disk, in all: ${megabytes(estimate.bytesOnDisk)}.`;
  if (!estimateProblem) return 'Working out the size…';
  const isWhole = stored?.savedBuild && stored.compiler === 'all';
  return isWhole ? 'Everything is saved. Updates need a connection.' : describeProblem(estimateProblem);
}

function Facts({ stored, estimate, isPersistent }: StorageState): ReactNode {
  const keeping = isPersistent ? 'Until you remove it' : 'Until you remove it, or the browser clears it to make room';
  const count = stored?.pages.length ?? 0;
  const facts = {
    Pages: estimate && count <= estimate.pageCount ? `${count} of ${estimate.pageCount}` : count,
    Compiler: COMPILER[stored?.compiler ?? 'none'],
    'Space used': megabytes(stored?.bytes ?? 0),
    Kept: keeping,
  };
  return (
    <dl className={styles.facts}>
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{stored ? value : '…'}</dd>
        </div>
      ))}
    </dl>
  );
}

export function SavePanel(): ReactNode {
  const [state, refresh] = useStorageState();
  const { activity, save, cancel, remove } = useSaving(refresh);
  const mainButton = useRef<HTMLButtonElement>(null);
  const { stored, estimate, obstacle } = state;
  if (obstacle) {
    return (
      <p role="alert" className={`${styles.panel} ${styles.problem}`}>
        {obstacle}
      </p>
    );
  }

  const isSaving = activity.type === 'saving';
  const isOutdated = estimate && stored?.savedBuild && stored.savedBuild !== estimate.build;
  // The service worker, or another tab, may have finished the job since.
  const isInterrupted = (activity.type === 'cancelled' || activity.type === 'failed') && !estimate?.isComplete;
  const isDiscarded = activity.type === 'saved' && estimate && !estimate.isComplete && !isOutdated;
  const canSave = isInterrupted || (estimate !== undefined && !estimate.isComplete && activity.type !== 'removing');
  const label = isInterrupted ? 'Resume' : isOutdated ? `Update (${megabytes(estimate.download)})` : 'Save everything';
  const summary = isSaving || (activity.type === 'failed' && !estimate) ? '' : summaryOf(state);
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
            onClick={() => (isSaving ? cancel() : canSave && save(estimate?.download ?? 0))}
          >
            {isSaving ? 'Cancel' : label}
          </button>
          {!isSaving && Boolean(stored?.bytes) && (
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
        {stored && !state.isPersistent && expiresStorage() && <p className={styles.expiry}>{EXPIRES}</p>}
      </section>
      {stored && !stored.savedBuild && stored.pages.length > 0 && (
        <details>
          <summary>Pages saved so far</summary>
          <KeptPages pages={stored.pages} />
        </details>
      )}
    </>
  );
}
