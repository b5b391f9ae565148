import type { Status } from '../../machine/events';
import type { Blocking } from '../../machine/thread';
import type { BaseObject } from './base-object';
import type { StatusName } from './status';
import { WaitQueue, type WaitContext, type WaitingThread } from './wait-queue';

/** What a lock needs to know of a thread that holds it or waits for it. */
export interface LockUser extends WaitingThread {
  readonly label: string;
  readonly held: Lock[];
  inherited: number;
  deleteIfDue(): void;
}

export interface LockOptions {
  /** Waiters are served by priority. Only then does the owner inherit their priority. */
  byPriority: boolean;
  /** A region holds off the suspension and deletion of its owner and waiters. */
  protectsOwner: boolean;
  /** Called between one owner and the next. */
  onFree?: () => void;
}

/** Ownership with priority inheritance: the core of regions and mutexes. The caller must handle re-entry. */
export class Lock {
  owner?: LockUser;
  readonly queue: WaitQueue<undefined, LockUser>;
  readonly protectsOwner: boolean;
  private readonly onFree?: () => void;

  constructor(
    private readonly kernel: WaitContext<LockUser>,
    readonly object: BaseObject,
    { byPriority, protectsOwner, onFree }: LockOptions,
  ) {
    this.protectsOwner = protectsOwner;
    this.onFree = onFree;
    this.queue = new WaitQueue(kernel, { byPriority, describe: () => `${object.label}, held by ${this.owner?.label}` });
    this.queue.lock = this;
  }

  *acquire(deadline: number, onTimeout?: StatusName | Status): Blocking<void> {
    if (this.owner) yield* this.queue.wait(undefined, deadline, onTimeout);
    else this.giveTo(this.kernel.thread);
  }

  /** Hands the lock straight to the head waiter. */
  release(): void {
    const { owner } = this;
    owner?.held.splice(owner.held.indexOf(this), 1);
    if (owner?.held.length === 0) owner.inherited = Infinity;
    this.owner = undefined;
    this.onFree?.();
    const { head } = this.queue;
    if (head) {
      this.queue.serve(head);
      this.giveTo(head.thread);
    }
    owner?.deleteIfDue();
  }

  /** Raises the owner to the head waiter's priority, and so on along a chain of waiting owners. */
  lendPriority(priority = this.queue.head?.thread.priority): void {
    const { owner } = this;
    if (!owner || !this.queue.options.byPriority || priority === undefined || priority >= owner.priority) return;
    owner.inherited = priority;
    owner.waitingAt?.priorityChanged();
  }

  giveTo(thread: LockUser): void {
    this.owner = thread;
    thread.held.push(this);
  }
}
