import type { Status } from '../../machine/events';
import type { Blocking, Thread, Wait } from '../../machine/thread';
import { Refusal, type StatusName } from './status';

/** What a queue needs to know of a thread. */
export interface WaitingThread {
  readonly thread: Thread;
  readonly priority: number;
  waitingAt?: WaitQueue<unknown>;
}

/** What a queue needs from the kernel: the calling thread, the time, and a way to block and wake threads. */
export interface WaitContext<Caller extends WaitingThread = WaitingThread> {
  readonly thread: Caller;
  readonly now: number;
  readonly isInHandler: boolean;
  readonly scheduler: {
    at(due: number, action: () => void): () => void;
    block(thread: Thread, wait: Wait, cancel: () => void): void;
    wake(thread: Thread): void;
  };
}

/** The lock that a queue's threads wait for. */
interface AwaitedLock {
  readonly owner?: WaitingThread;
  readonly protectsOwner: boolean;
  lendPriority(): void;
}

export interface Waiter<Request, Caller extends WaitingThread> {
  readonly thread: Caller;
  /** What it asked for. Whoever serves it may write the answer here. */
  readonly request: Request;
  readonly deadline: number;
  readonly queues: WaitQueue<Request, Caller>[];
  endedBy?: WaitQueue<Request, Caller>;
  refusal?: Refusal;
}

export interface QueueOptions {
  byPriority: boolean;
  /** Set for a queue that is not the `queue` of any object, to say what its threads wait at. */
  kind?: 'directory';
  /** Completes "waits for ...". */
  describe(): string;
  /** Called when a waiter has left unserved or the order has changed, so that the new head may be served. */
  onChange?(): void;
}

/** The threads that wait at one object. Equal priorities are served in order of arrival. */
export class WaitQueue<Request, Caller extends WaitingThread = WaitingThread> {
  /** Set when this is a lock's queue. */
  lock?: AwaitedLock;
  private readonly arrivals: Waiter<Request, Caller>[] = [];

  constructor(
    private readonly kernel: WaitContext<Caller>,
    readonly options: QueueOptions,
  ) {}

  /** The next to be served first. */
  get waiters(): Waiter<Request, Caller>[] {
    return this.options.byPriority
      ? this.arrivals.toSorted((a, b) => a.thread.priority - b.thread.priority)
      : [...this.arrivals];
  }

  get head(): Waiter<Request, Caller> | undefined {
    return this.waiters[0];
  }

  /** Whether the running thread would have to queue behind someone. */
  get hasWaiterAhead(): boolean {
    const { head } = this;
    return head !== undefined && (!this.options.byPriority || head.thread.priority <= this.kernel.thread.priority);
  }

  /** Returns once the running thread is served. Otherwise it refuses, with `onTimeout` if the deadline comes first. */
  *wait(request: Request, deadline: number, onTimeout: StatusName | Status = 'E_TIME'): Blocking<void> {
    const { refusal } = yield* this.waitAlsoAt([], request, deadline, onTimeout);
    if (refusal) throw refusal;
  }

  /** Waits here and at `others` at once. The result says which queue ended the wait, and how. */
  *waitAlsoAt(
    others: WaitQueue<Request, Caller>[],
    request: Request,
    deadline: number,
    onTimeout: StatusName | Status = 'E_TIME',
  ): Blocking<Waiter<Request, Caller>> {
    const { kernel } = this;
    const waiter: Waiter<Request, Caller> = { thread: kernel.thread, request, deadline, queues: [this, ...others] };
    if (deadline <= kernel.now) return { ...waiter, endedBy: this, refusal: new Refusal(onTimeout) };
    if (kernel.isInHandler) throw new Refusal('E_CONTEXT');
    for (const queue of waiter.queues) queue.arrivals.push(waiter);
    waiter.thread.waitingAt = this;
    for (const queue of waiter.queues) queue.lock?.lendPriority();
    const cancel = kernel.scheduler.at(deadline, () => {
      if (!this.arrivals.includes(waiter)) return;
      this.refuse(waiter, onTimeout);
      this.options.onChange?.();
    });
    kernel.scheduler.block(waiter.thread.thread, { reason: '' }, cancel);
    yield;
    return waiter;
  }

  serve(waiter: Waiter<Request, Caller>): void {
    for (const { arrivals } of waiter.queues) arrivals.splice(arrivals.indexOf(waiter), 1);
    waiter.endedBy = this;
    waiter.thread.waitingAt = undefined;
    this.kernel.scheduler.wake(waiter.thread.thread);
  }

  serveAll(): void {
    for (const waiter of this.waiters) this.serve(waiter);
  }

  refuse(waiter: Waiter<Request, Caller>, status: StatusName | Status): void {
    waiter.refusal = new Refusal(status);
    this.serve(waiter);
  }

  refuseAll(status: StatusName | Status): void {
    for (const waiter of this.waiters) this.refuse(waiter, status);
  }

  /** For a thread that is being deleted. */
  leave(thread: Caller): void {
    const waiter = this.arrivals.find((candidate) => candidate.thread === thread);
    if (waiter) this.refuse(waiter, 'E_EXIST');
    this.options.onChange?.();
  }

  priorityChanged(): void {
    this.lock?.lendPriority();
    this.options.onChange?.();
  }
}
