// A widget can have several drafts, each under its own key. That is how two tabs, or a link, leave one another's alone.
import * as z from 'zod/mini';
import type { Slot } from './use-work';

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

/** What this tab last read from a slot's key, or wrote to it. */
interface Claim {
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
  private readonly claims = new Map<Slot, Claim>();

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

  keyOf(slot: Slot): string | undefined {
    return this.claims.get(slot)?.key;
  }

  /** A slot in which to go on with a stored draft. */
  open({ key, text }: StoredDraft<Value>, isFromLink: boolean): Slot {
    const slot = { isFromLink };
    this.claims.set(slot, { key, text, isWritten: false });
    return slot;
  }

  save(slot: Slot, value: Value, savedAt: number): void {
    const record: DraftRecord = { version: 1, savedAt, isFromLink: slot.isFromLink ?? false, value };
    this.write(slot, JSON.stringify(record));
  }

  discard(slot: Slot): void {
    const key = this.intactKey(slot);
    if (key) this.storage().removeItem(key);
    this.claims.delete(slot);
  }

  /** If another tab has replaced or discarded what this one wrote in the slot, stores it again beside that. */
  keep(slot: Slot): void {
    const claim = this.claims.get(slot);
    if (claim?.isWritten && !this.intactKey(slot)) this.write(slot, claim.text);
  }

  private intactKey(slot: Slot): string | undefined {
    const claim = this.claims.get(slot);
    return claim && this.storage().getItem(claim.key) === claim.text ? claim.key : undefined;
  }

  private write(slot: Slot, text: string): void {
    const intact = this.intactKey(slot);
    const key = intact ?? this.prefix + crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.storage().setItem(key, text);
    this.claims.set(slot, { key, text, isWritten: true });
    if (intact) return;
    const drafts = this.list();
    const oldest = drafts.findLast((draft) => draft.isFromLink && draft.key !== key);
    if (oldest && drafts.length > MOST_DRAFTS) this.storage().removeItem(oldest.key);
  }
}
