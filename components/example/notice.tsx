import type { MouseEvent, ReactNode } from 'react';
import type { Work } from '../drafts/use-work';
import styles from './example.module.css';

/** For a button in the notice that goes when it is pressed. */
export function keepFocusNearby({ currentTarget }: MouseEvent<HTMLElement>): void {
  currentTarget.closest<HTMLElement>('[tabindex]')?.focus();
}

/** The line under a widget's toolbar: what has just happened, and what can be done about it. */
export function Notice<Value>({ work, children }: { work: Work<Value>; children: ReactNode }): ReactNode {
  const { notice, replaced, undo } = work;
  return (
    <div className={styles.notice} tabIndex={-1}>
      <span role="status">{notice || (replaced && 'Your earlier changes are kept.')}</span>
      {replaced && (
        <button type="button" className="button" onClick={(event) => (keepFocusNearby(event), undo())}>
          Undo
        </button>
      )}
      {children}
    </div>
  );
}
