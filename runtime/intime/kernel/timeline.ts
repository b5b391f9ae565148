import { LIMITS } from '../../machine/limits';
import type { System } from '../../machine/system';
import type { LaneState, MarkEntry, TimelineChange } from '../../machine/timeline-events';
import type { BaseObject } from './base-object';
import type { KernelScheduler } from './kernel-scheduler';
import type { ObjectTable } from './object-table';
import { RtThread } from './rt-thread';

/** Past this many, objects are left off the timeline: nobody could read them, and each is compared at every call. */
const OBJECTS_SHOWN = 200;

function isSameData(first: unknown, second: unknown): boolean {
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return first === second;
  const [left, right] = [first as Record<string, unknown>, second as Record<string, unknown>];
  for (const key in left) if (!isSameData(left[key], right[key])) return false;
  return Object.keys(left).length === Object.keys(right).length;
}

/** Reports the kernel's state as events. It finds the changes itself, so a call has only its marks to add. */
export class Timeline {
  private readonly shown = new Map<object | string, TimelineChange>();
  private count = 0;
  private lastTicket = 0;

  constructor(
    private readonly system: System,
    private readonly scheduler: KernelScheduler,
    private readonly objects: ObjectTable,
  ) {}

  private get isFull(): boolean {
    return this.count > LIMITS.timelineEvents;
  }

  mark(mark: MarkEntry): void {
    this.emit(mark);
  }

  /** For a mark's `ticket`. */
  newTicket(): number {
    return ++this.lastTicket;
  }

  /** Emits the state unless it is what was last shown under this key. */
  show(key: object | string, state: TimelineChange): void {
    if (this.isFull || isSameData(this.shown.get(key), state)) return;
    this.shown.set(key, state);
    this.emit(state);
  }

  showAll(): void {
    if (this.isFull) return;
    for (const thread of this.scheduler.threads) this.showObject(thread);
    let room = OBJECTS_SHOWN;
    for (const object of this.objects.all) {
      if (room-- === 0) return;
      if (!(object instanceof RtThread)) this.showObject(object);
    }
  }

  showObject(object: BaseObject): void {
    if (this.isFull || (object.isDeleted && !this.shown.has(object))) return;
    if (object instanceof RtThread) {
      const { thread, name, waitsFor, priority, basePriority } = object;
      this.show(object, {
        kind: 'thread',
        thread: thread.id,
        name,
        state: this.stateOf(object),
        waitsFor,
        priority,
        basePriority,
      });
    } else {
      const { id, type, label, queue, isDeleted } = object;
      const waiters = queue?.waiters.map(({ thread }) => thread.thread.id) ?? [];
      this.show(object, {
        kind: 'object',
        id,
        type,
        name: label,
        fields: object.describe(),
        waiters,
        deleted: isDeleted || undefined,
      });
    }
  }

  private stateOf(thread: RtThread): LaneState {
    if (thread.isDeleted) return 'ended';
    if (thread.thread.state === 'waiting') return 'waiting';
    if (thread.isSuspended) return 'suspended';
    return thread === this.scheduler.running ? 'running' : 'ready';
  }

  private emit(change: TimelineChange): void {
    if (this.isFull) return;
    const entry = this.count++ < LIMITS.timelineEvents ? change : ({ kind: 'truncated' } as const);
    this.system.emit({ type: 'timeline', entry: { ...entry, at: this.system.clock.elapsed } });
  }
}
