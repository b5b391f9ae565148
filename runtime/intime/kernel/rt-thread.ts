import type { Status } from '../../machine/events';
import type { Blocking, Thread } from '../../machine/thread';
import type { Threads } from '../../machine/threads';
import { BaseObject } from './base-object';
import type { Lock } from './lock';
import type { ObjectContext } from './object-context';
import type { RtProcess } from './rt-process';
import { statusNamed } from './status';
import { WaitQueue } from './wait-queue';

export const WORST_PRIORITY = 254;

/** What a thread needs from the kernel to wait, to be resumed and to be deleted. */
interface ThreadContext extends ObjectContext {
  readonly crt: { readonly threads: Threads };
  readonly scheduler: ObjectContext['scheduler'] & { rotate(thread: RtThread): void };
}

export class RtThread extends BaseObject {
  readonly type = 'thread';
  /** Written on failure, and not cleared by success. iwin32's `GetLastError` reads it too. */
  lastError: Status = statusNamed('E_OK');
  suspendDepth = 0;
  /** The depth of `knStopRtScheduler`. */
  schedulerLocks = 0;
  /** Microseconds of its round-robin slice. */
  sliceUsed = 0;
  /** Oldest first. */
  readonly held: Lock[] = [];
  /** The best priority that it has inherited. It lasts until the thread holds no lock. */
  inherited = Infinity;
  waitingAt?: WaitQueue<unknown>;
  /** It serves an interrupt level, and so cannot be deleted, suspended or given another priority. */
  isInterruptThread = false;
  /** `CreateRtThread` made it, so it may not wait for iwin32 objects. */
  isPure = false;
  /** It is to be deleted as soon as no region protects it. */
  private isDoomed = false;
  private readonly deleters: WaitQueue<undefined>;

  constructor(
    private readonly kernel: ThreadContext,
    readonly thread: Thread,
    readonly process: RtProcess,
    public basePriority: number,
  ) {
    super();
    this.deleters = new WaitQueue(kernel, { byPriority: false, describe: () => `${this.label} to leave its regions` });
  }

  get priority(): number {
    return Math.min(this.basePriority, this.inherited);
  }

  /** Suspension, like deletion, is held off while a thread holds or awaits a region. */
  get isProtected(): boolean {
    return this.held.some((lock) => lock.protectsOwner) || (this.waitingAt?.lock?.protectsOwner ?? false);
  }

  get isSuspended(): boolean {
    return this.suspendDepth > 0 && !this.isProtected;
  }

  /** Undefined unless it is waiting. */
  get waitsFor(): string | undefined {
    if (this.thread.state !== 'waiting') return undefined;
    return this.waitingAt?.options.describe() ?? this.thread.waitReason;
  }

  override get label(): string {
    return this.name ? `thread "${this.name}"` : `thread ${this.thread.id}`;
  }

  setBasePriority(priority: number): void {
    this.basePriority = priority;
    for (const lock of this.held) lock.lendPriority();
    this.waitingAt?.priorityChanged();
  }

  /** Undoes one suspension. The last puts the thread behind the others of its priority. */
  resume(): void {
    if (this.isSuspended && this.suspendDepth === 1) this.kernel.scheduler.rotate(this);
    this.suspendDepth--;
  }

  /** The caller waits while a region protects the thread. */
  *deleteWhenUnprotected(): Blocking<void> {
    this.isDoomed = true;
    this.deleteIfDue();
    if (!this.isDeleted) yield* this.deleters.wait(undefined, Infinity);
  }

  deleteIfDue(): void {
    if (this.isDoomed && !this.isProtected) this.kernel.objects.delete(this);
  }

  /** Deleting the running thread only marks it: it ends as its kernel call returns. */
  override dispose(): void {
    this.waitingAt?.leave(this);
    for (const lock of [...this.held].reverse()) lock.release();
    this.deleters.serveAll();
    const { threads } = this.kernel.crt;
    if (this.thread !== threads.current) return threads.discard(this.thread);
    // A timer can delete it after it has begun to wait, and it must run once more to end.
    this.suspendDepth = 0;
    this.kernel.scheduler.wake(this.thread);
  }
}
