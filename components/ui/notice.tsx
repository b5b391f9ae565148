import type { MouseEvent, ReactNode } from 'react';
import type { Editable } from './use-editable';
import styles from './widget.module.css';

/** For a button in the notice that goes when it is pressed. */
export function keepFocusNearby({ currentTarget }: MouseEvent<HTMLElement>): void {
  currentTarget.closest<HTMLElement>('[tabindex]')?.focus();
}

/** The line under a widget's toolbar: what has just happened, and what can be done about it. */
export function Notice<Value>({ editable, children }: { editable: Editable<Value>; children: ReactNode }): ReactNode {
  const { notice, replaced, undo } = editable;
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
