import { useState } from 'react';
import { isStateLink } from '../links/link-prefix';

/** Stands for one stored draft. Work in one slot never overwrites another's. */
export interface Slot {
  isFromLink?: boolean;
}

export interface Version<Value> {
  value: Value;
  slot: Slot;
  /** The reader has changed it since it was opened, so it is to be stored. */
  isTouched?: boolean;
}

interface WorkState<Value> extends Version<Value> {
  notice: string;
  /** What Undo brings back. */
  replaced?: Version<Value>;
}

export interface Work<Value> extends WorkState<Value> {
  original: Value;
  isEdited: boolean;
  isSame(a: Value, b: Value): boolean;
  tell(notice: string): void;
  change(update: (value: Value) => Value): void;
  /** Swaps the whole, keeping the reader's work for `undo`. Returning undefined leaves it. */
  swap(next: (current: Version<Value>) => Version<Value> | undefined, notice: string): void;
  openLink(value: Value, notice: string): void;
  /** Also takes a link to something else out of the address bar, unless the link is the original. */
  reset(isLinkOriginal?: boolean): void;
  undo(): void;
}

/** What the reader has in a widget. `<DraftKeeper>` stores it. */
export function useWork<Value>(original: Value, isSame: (a: Value, b: Value) => boolean): Work<Value> {
  const [state, setState] = useState<WorkState<Value>>({ value: original, slot: {}, notice: '' });
  const isEdited = !isSame(state.value, original);

  const swap: Work<Value>['swap'] = (choose, notice) =>
    setState((before) => {
      const { value, slot, isTouched, replaced } = before;
      const next = choose({ value, slot, isTouched });
      if (!next) return before;
      const losesWork = !isSame(value, original) && !isSame(value, next.value);
      const stillReplaced = replaced && isSame(replaced.value, next.value) ? undefined : replaced;
      return { ...next, notice, replaced: losesWork ? { value, slot, isTouched } : stillReplaced };
    });

  return {
    ...state,
    original,
    isEdited,
    isSame,
    swap,
    tell: (notice) => setState((before) => ({ ...before, notice })),
    change: (update) => setState((before) => ({ ...before, value: update(before.value), isTouched: true })),
    openLink: (value, notice) => swap(() => ({ value, slot: { isFromLink: true } }), notice),
    reset(isLinkOriginal = false) {
      swap(({ slot }) => ({ value: original, slot, isTouched: true }), isEdited ? 'The original is back.' : '');
      if (isEdited && !isLinkOriginal && isStateLink(location.hash))
        history.replaceState(history.state, '', location.pathname);
    },
    undo() {
      const { replaced } = state;
      swap(({ slot }) => replaced && { ...replaced, isTouched: replaced.isTouched || replaced.slot === slot }, '');
    },
  };
}
