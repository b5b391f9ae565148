export type LaneState = 'running' | 'ready' | 'waiting' | 'suspended' | 'ended';

/** A thread as it is from now until its next entry. */
export interface ThreadEntry {
  kind: 'thread';
  thread: number;
  name: string;
  state: LaneState;
  /** Completes "waits for ...". */
  waitsFor?: string;
  /** Better than `basePriority` while it is inherited. */
  priority: number;
  basePriority: number;
}

/** Something that happens in an instant. */
export interface MarkEntry {
  kind: 'interrupt' | 'message' | 'notification';
  label: string;
  /** The IDs of the sending and the receiving thread, where there is one. */
  from?: number;
  to?: number;
  /** A message that waits in a queue is marked twice, sent and received, with the same number here. */
  ticket?: number;
}

/** An object as it is from now until its next entry. */
export interface ObjectEntry {
  kind: 'object';
  id: number;
  /** The kind of object, in the words that the reader sees. */
  type: string;
  name: string;
  fields: Record<string, string>;
  /** The IDs of the waiting threads, in the order that they will be served. */
  waiters: number[];
  deleted?: boolean;
}

/** The whole physical memory map. */
export interface MemoryEntry {
  kind: 'memory';
  areas: { name: string; start: number; size: number; used: { start: number; size: number; label: string }[] }[];
}

/** `truncated` is the last entry of a timeline that reached its limit. */
export type TimelineChange = ThreadEntry | MarkEntry | ObjectEntry | MemoryEntry | { kind: 'truncated' };

/** `at` is in microseconds of virtual time since the run began. */
export type TimelineEntry = TimelineChange & { at: number };

export interface TimelineEvent {
  type: 'timeline';
  entry: TimelineEntry;
}
