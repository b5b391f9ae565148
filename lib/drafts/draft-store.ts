// A widget can have several drafts, each under its own key. That is how two tabs, or a link, leave one another's alone.
import * as z from 'zod/mini';

/** Identifies one stored draft. A change to one draft never overwrites another. */
export interface DraftHandle {
  isFromLink?: boolean;
}

/** Past this many for one widget, the oldest that began as a link is dropped. The reader's own never are. */
const MOST_DRAFTS = 20;

const recordSchema = z.object({
  version: z.literal(1),
  savedAt: z.number(),
  isFromLink: z.boolean(),
  value: z.unknown(),
});

type DraftRecord = z.infer<typeof recordSchema>;

export interface StoredDraft<Value> extends DraftRecord {
  key: string;
  text: string;
  value: Value;
}

/** What this tab last read from a draft's key, or wrote to it. */
interface LastSeen {
  key: string;
  text: string;
  isWritten: boolean;
}

export function parseJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** One tab's view of one widget's drafts. Its methods throw when storage is blocked or full. */
export class DraftStore<Value> {
  private readonly lastSeen = new Map<DraftHandle, LastSeen>();

  constructor(
    private readonly storage: () => Storage,
    private readonly prefix: string,
    private readonly read: (stored: unknown) => Value | undefined,
  ) {}

  /** The newest first. What this version cannot read is passed over, and left as it is. */
  list(): StoredDraft<Value>[] {
    const storage = this.storage();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    const drafts = keys.flatMap((key) => {
      const text = key.startsWith(this.prefix) ? storage.getItem(key) : null;
      const record = text === null ? undefined : recordSchema.safeParse(parseJson(text)).data;
      const value = record && this.read(record.value);
      return text && record && value ? [{ ...record, key, text, value }] : [];
    });
    return drafts.sort((a, b) => b.savedAt - a.savedAt);
  }

  keyOf(handle: DraftHandle): string | undefined {
    return this.lastSeen.get(handle)?.key;
  }

  /** A handle with which to go on editing a stored draft. */
  open({ key, text }: StoredDraft<Value>, isFromLink: boolean): DraftHandle {
    const handle = { isFromLink };
    this.lastSeen.set(handle, { key, text, isWritten: false });
    return handle;
  }

  save(handle: DraftHandle, value: Value, savedAt: number): void {
    const record: DraftRecord = { version: 1, savedAt, isFromLink: handle.isFromLink ?? false, value };
    this.write(handle, JSON.stringify(record));
  }

  discard(handle: DraftHandle): void {
    const key = this.intactKey(handle);
    if (key) this.storage().removeItem(key);
    this.lastSeen.delete(handle);
  }

  /** If another tab has replaced or discarded what this one wrote for the draft, stores it again beside that. */
  keep(handle: DraftHandle): void {
    const seen = this.lastSeen.get(handle);
    if (seen?.isWritten && !this.intactKey(handle)) this.write(handle, seen.text);
  }

  private intactKey(handle: DraftHandle): string | undefined {
    const seen = this.lastSeen.get(handle);
    return seen && this.storage().getItem(seen.key) === seen.text ? seen.key : undefined;
  }

  private write(handle: DraftHandle, text: string): void {
    const intact = this.intactKey(handle);
    const key = intact ?? this.prefix + crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.storage().setItem(key, text);
    this.lastSeen.set(handle, { key, text, isWritten: true });
    if (intact) return;
    const drafts = this.list();
    const oldest = drafts.findLast((draft) => draft.isFromLink && draft.key !== key);
    if (oldest && drafts.length > MOST_DRAFTS) this.storage().removeItem(oldest.key);
  }
}
