import type {
  MarkEntry,
  MemoryEntry,
  ObjectEntry,
  ThreadEntry,
  TimelineEntry,
} from '../../runtime/machine/timeline-events';

/** One stop of the scrubber. It holds only what changed, each thing in its final state. */
export interface Moment {
  at: number;
  threads: Map<number, ThreadEntry>;
  objects: Map<number, ObjectEntry>;
  marks: MarkEntry[];
  memory?: MemoryEntry;
}

export interface History {
  moments: Moment[];
  /** Every thread in order of appearance, under the last name that it had. */
  names: Map<number, string>;
  isTruncated: boolean;
}

/** Everything as it stands. */
export type Snapshot = Pick<Moment, 'threads' | 'objects' | 'memory'>;

/** Code between kernel calls can take no virtual time. Its turn on the CPU still gets a moment of its own. */
function wouldHideChange(moment: Moment, entry: TimelineEntry): boolean {
  if (entry.kind === 'memory') return moment.memory !== undefined;
  if (entry.kind !== 'thread') return false;
  const running = [...moment.threads.values()].find(({ state }) => state === 'running');
  return running !== undefined && (running.thread === entry.thread) !== (entry.state === 'running');
}

function namesOf(entries: TimelineEntry[]): Map<number, string> {
  const given = new Map<number, string>();
  for (const entry of entries) if (entry.kind === 'thread') given.set(entry.thread, entry.name);
  const uses = new Map<string, number>();
  for (const name of given.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return new Map(
    [...given].map(([id, name]) => [id, name && uses.get(name) === 1 ? name : `${name || 'thread'} ${id}`]),
  );
}

export function historyOf(entries: TimelineEntry[]): History {
  const moments: Moment[] = [];
  for (const entry of entries) {
    if (entry.kind === 'truncated') break;
    let moment = moments.at(-1);
    if (moment?.at !== entry.at || wouldHideChange(moment, entry)) {
      moment = { at: entry.at, threads: new Map(), objects: new Map(), marks: [] };
      moments.push(moment);
    }
    if (entry.kind === 'thread') moment.threads.set(entry.thread, entry);
    else if (entry.kind === 'object') moment.objects.set(entry.id, entry);
    else if (entry.kind === 'memory') moment.memory = entry;
    else moment.marks.push(entry);
  }
  const last = entries.at(-1);
  const isTruncated = last?.kind === 'truncated';
  // The limit may have fallen in the middle of a thread switch.
  if (isTruncated && moments.length > 1 && moments.at(-1)?.at === last.at) moments.pop();
  return { moments, names: namesOf(entries), isTruncated };
}

export function nameOf(names: History['names'], thread: number): string {
  return names.get(thread) ?? `thread ${thread}`;
}

export function emptySnapshot(): Snapshot {
  return { threads: new Map(), objects: new Map() };
}

export function advance(snapshot: Snapshot, moment: Moment): void {
  for (const [id, thread] of moment.threads) snapshot.threads.set(id, thread);
  for (const [id, object] of moment.objects) {
    if (object.deleted) snapshot.objects.delete(id);
    else snapshot.objects.set(id, object);
  }
  snapshot.memory = moment.memory ?? snapshot.memory;
}

/** The state just after the moment at `index`. */
export function snapshotAt(moments: Moment[], index: number): Snapshot {
  const snapshot = emptySnapshot();
  for (const moment of moments.slice(0, index + 1)) advance(snapshot, moment);
  return snapshot;
}

/** Where the scrubber starts: at the fullest memory map, since programs tidy up, and otherwise at the end. */
export function openingIndex(moments: Moment[]): number {
  const blocks = moments.map(({ memory }) => memory?.areas.flatMap(({ used }) => used).length ?? 0);
  const most = Math.max(...blocks);
  return most > 0 ? blocks.indexOf(most) : moments.length - 1;
}
