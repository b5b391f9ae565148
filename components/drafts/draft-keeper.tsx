import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { expiresStorage } from '../../lib/browser/storage-expiry';
import { DraftStore, type StoredDraft } from '../../lib/drafts/draft-store';
import { arrivalAt, draftToRestore, rememberPlace } from '../../lib/drafts/tab-place';
import { useIsLinkBroken, useIsLinkRead } from '../links/opened-link';
import type { Editable } from '../ui/use-editable';
import { draftPrefix } from './draft-keys';
import { OtherDrafts } from './other-drafts';

const RESTORED = 'Your draft was restored. Reset discards it.';
const RESTORED_OVER_LINK = 'Your draft was restored, so this may differ from the link in the address bar.';
const WITHOUT_FILES = 'Your draft is being saved without its input files, which are too large to keep.';
const NOT_SAVED = 'Your draft is not being saved: this browser’s storage is full or blocked. Share makes a link to it.';
const EXPIRES =
  'This browser may delete your draft if you do not use Runref for seven days. To keep it, press Share and save the link.';

export interface DraftKeeperProps<Value> {
  id: string;
  editable: Editable<Value>;
  /** From `useHadDrafts`. A draft that another tab has made since is only offered. */
  hadDrafts: boolean;
  /** Validates what was stored. */
  read(stored: unknown): Value | undefined;
  /** The value without input files that are too large to store, or the same value. */
  lighten?(value: Value): Value;
}

function Keeper<Value>({ id, editable, hadDrafts, read, lighten }: DraftKeeperProps<Value>): ReactNode {
  const { value, handle, isTouched, isSame } = editable;
  const [prefix] = useState(() => draftPrefix(id));
  const [store] = useState(() => new DraftStore(() => localStorage, prefix, read));
  // After a broken link, a draft could be taken for what the link held.
  const hasLink = useIsLinkBroken() || handle.isFromLink === true;
  const [arrival] = useState(() => arrivalAt(prefix, hasLink));
  const [listed, setListed] = useState<StoredDraft<Value>[]>([]);
  const told = useRef(new Set<string>());

  function list(): StoredDraft<Value>[] {
    try {
      return store.list().filter((draft) => !isSame(draft.value, editable.original));
    } catch {
      return [];
    }
  }

  function tellOnce(notice: string): void {
    if (!told.current.has(notice)) editable.tell(notice);
    told.current.add(notice);
  }

  function attempt(write: () => void): void {
    try {
      write();
    } catch {
      tellOnce(NOT_SAVED);
    }
    rememberPlace(prefix, store.keyOf(handle));
  }

  const restore = useEffectEvent(() => {
    const draft = hadDrafts && draftToRestore(list(), arrival);
    if (!draft) return;
    // Away from its link, a draft that began as one is the reader's own.
    const restored = { value: draft.value, handle: store.open(draft, arrival.hasLink && draft.isFromLink) };
    const notice = arrival.hasLink && !isSame(draft.value, value) ? RESTORED_OVER_LINK : RESTORED;
    editable.swap((current) => (current.isTouched ? undefined : restored), notice);
  });
  useEffect(() => restore(), []);

  const save = useEffectEvent(() =>
    attempt(() => {
      if (!editable.isEdited) return store.discard(handle);
      const stored = lighten?.(value) ?? value;
      store.save(handle, stored, Date.now());
      if (told.current.delete(NOT_SAVED) && editable.notice === NOT_SAVED) editable.tell('');
      if (stored !== value) tellOnce(WITHOUT_FILES);
      // It can wait for a later edit, so it replaces no other notice.
      else if (!editable.notice && !editable.replaced && expiresStorage()) tellOnce(EXPIRES);
    }),
  );
  useEffect(() => {
    if (isTouched) save();
  }, [value, handle, isTouched]);

  const showOthers = useEffectEvent(() => setListed(list().filter(({ key }) => key !== store.keyOf(handle))));
  const keep = useEffectEvent(() => {
    attempt(() => store.keep(handle));
    showOthers();
  });
  useEffect(() => {
    const onStorage = ({ key }: StorageEvent): unknown => key?.startsWith(prefix) && keep();
    const onPageHide = (): void => keep();
    // eslint-disable-next-line react-hooks/set-state-in-effect -- which drafts are the others is known only to storage
    showOthers();
    addEventListener('storage', onStorage);
    addEventListener('pagehide', onPageHide);
    return () => {
      removeEventListener('storage', onStorage);
      removeEventListener('pagehide', onPageHide);
    };
  }, [prefix, handle]);

  const atHand = [value, ...(editable.replaced ? [editable.replaced.value] : [])];
  return (
    <OtherDrafts
      drafts={listed.filter((draft) => !atHand.some((one) => isSame(one, draft.value)))}
      onOpen={(draft) => {
        const opened = { value: draft.value, handle: store.open(draft, false) };
        editable.swap(() => opened, RESTORED);
      }}
    />
  );
}

/** Restores a widget's draft, stores each change, and offers its other drafts. */
export function DraftKeeper<Value>(props: DraftKeeperProps<Value>): ReactNode {
  // A link goes first, because it decides whether a draft is restored at all.
  return useIsLinkRead() && <Keeper {...props} />;
}
