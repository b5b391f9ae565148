import { useState } from 'react';
import type { DraftHandle } from '../../lib/drafts/draft-store';
import { isStateLink } from '../../lib/links/link-prefix';

interface Version<Value> {
  value: Value;
  handle: DraftHandle;
  /** The reader has changed it since it was opened, so it is to be stored. */
  isTouched?: boolean;
}

interface EditableState<Value> extends Version<Value> {
  notice: string;
  /** What Undo brings back. */
  replaced?: Version<Value>;
}

export interface Editable<Value> extends EditableState<Value> {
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
export function useEditable<Value>(original: Value, isSame: (a: Value, b: Value) => boolean): Editable<Value> {
  const [state, setState] = useState<EditableState<Value>>({ value: original, handle: {}, notice: '' });
  const isEdited = !isSame(state.value, original);

  const swap: Editable<Value>['swap'] = (choose, notice) =>
    setState((before) => {
      const { value, handle, isTouched, replaced } = before;
      const next = choose({ value, handle, isTouched });
      if (!next) return before;
      const losesEdits = !isSame(value, original) && !isSame(value, next.value);
      const stillReplaced = replaced && isSame(replaced.value, next.value) ? undefined : replaced;
      return { ...next, notice, replaced: losesEdits ? { value, handle, isTouched } : stillReplaced };
    });

  return {
    ...state,
    original,
    isEdited,
    isSame,
    swap,
    tell: (notice) => setState((before) => ({ ...before, notice })),
    change: (update) => setState((before) => ({ ...before, value: update(before.value), isTouched: true })),
    openLink: (value, notice) => swap(() => ({ value, handle: { isFromLink: true } }), notice),
    reset(isLinkOriginal = false) {
      swap(({ handle }) => ({ value: original, handle, isTouched: true }), isEdited ? 'The original is back.' : '');
      if (isEdited && !isLinkOriginal && isStateLink(location.hash))
        history.replaceState(history.state, '', location.pathname);
    },
    undo() {
      const { replaced } = state;
      swap(
        ({ handle }) => replaced && { ...replaced, isTouched: replaced.isTouched || replaced.handle === handle },
        '',
      );
    },
  };
}
