import { useState, type MouseEvent, type ReactNode } from 'react';
import type { StoredDraft } from '../../lib/drafts/draft-store';
import { keepFocusNearby } from '../ui/notice';
import styles from './other-drafts.module.css';

interface OtherDraftsProps<Value> {
  drafts: StoredDraft<Value>[];
  onOpen(draft: StoredDraft<Value>): void;
}

function labelOf({ savedAt, isFromLink }: StoredDraft<unknown>): string {
  const time = new Date(savedAt).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'medium' });
  return isFromLink ? `${time}, from a link` : time;
}

export function OtherDrafts<Value>({ drafts, onOpen }: OtherDraftsProps<Value>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  function choice(draft: StoredDraft<Value>, label: string): ReactNode {
    function open(event: MouseEvent<HTMLElement>): void {
      keepFocusNearby(event);
      setOpen(false);
      onOpen(draft);
    }
    return (
      <button key={draft.key} type="button" className="button" title={labelOf(draft)} onClick={open}>
        {label}
      </button>
    );
  }
  if (drafts.length < 2) return drafts.map((draft) => choice(draft, 'Open your other draft'));
  return (
    <>
      <button type="button" className="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Your {drafts.length} other drafts
      </button>
      {isOpen && <div className={styles.list}>{drafts.map((draft) => choice(draft, labelOf(draft)))}</div>}
    </>
  );
}
