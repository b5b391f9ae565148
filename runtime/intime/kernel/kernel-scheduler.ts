import { crash } from '../../machine/faults';
import { Scheduler } from '../../machine/scheduler';
import type { System } from '../../machine/system';
import type { Thread, Wait } from '../../machine/thread';
import type { RtThread } from './rt-thread';
import { ROUND_ROBIN_SLICE } from './time';

/** Threads of this priority and worse share the CPU in slices. */
const ROUND_ROBIN_THRESHOLD = 140;

interface Timer {
  due: number;
  action(): void;
  isWatchdog: boolean;
}

/** Pre-emptive priorities on virtual time. A pre-empted thread keeps its place and the rest of its slice. */
export class KernelScheduler extends Scheduler {
  /** Undefined while the CPU is idle. */
  running?: RtThread;
  /** Asked in turn when no thread can ever run again. One that wakes a thread returns true. */
  readonly stallHandlers: (() => boolean)[] = [];
  /** Soonest first, and among equals in the order that they were set. */
  private readonly timers: Timer[] = [];
  private readonly cancelTimeout = new Map<Thread, () => void>();

  /** @param afterChoice Called each time that `running` has been chosen, even when the CPU is left idle. */
  constructor(
    system: System,
    private readonly threadOf: (thread: Thread) => RtThread,
    private readonly afterChoice: () => void,
  ) {
    super(system);
  }

  get threads(): RtThread[] {
    return [...this.waiting, ...this.ready].sort((a, b) => a.id - b.id).map((thread) => this.threadOf(thread));
  }

  /**
   * Runs `action` at a moment of virtual time, between two steps of the program. Returns a way to cancel it.
   * The clock does not skip ahead to a watchdog: an idle node that has only watchdog timers left has stalled.
   */
  at(due: number, action: () => void, { isWatchdog = false } = {}): () => void {
    if (due === Infinity) return () => {};
    const timer = { due, action, isWatchdog };
    this.timers.splice(this.timers.findLastIndex((other) => other.due <= due) + 1, 0, timer);
    return () => {
      if (this.timers.includes(timer)) this.timers.splice(this.timers.indexOf(timer), 1);
    };
  }

  /** @param cancel Cancels a timeout that the caller has set itself. */
  override block(thread: Thread, wait: Wait, cancel?: () => void): void {
    super.block(thread, wait);
    this.threadOf(thread).sliceUsed = 0;
    this.cancelTimeout.set(thread, cancel ?? this.at(thread.wakeAt, () => this.wake(thread, true)));
  }

  protected override dequeue(thread: Thread): void {
    super.dequeue(thread);
    this.cancelTimeout.get(thread)?.();
    this.cancelTimeout.delete(thread);
  }

  /** Puts a ready thread behind the others of its priority. */
  rotate(thread: RtThread): void {
    thread.sliceUsed = 0;
    if (thread.thread.state !== 'ready') return;
    this.dequeue(thread.thread);
    this.ready.push(thread.thread);
  }

  /** Spends CPU time. True when something is due, so that the caller must let the scheduler choose. */
  spend(microseconds: number): boolean {
    const { clock } = this.system;
    clock.advanceTo(clock.elapsed + microseconds);
    const { running } = this;
    if (running && running.priority >= ROUND_ROBIN_THRESHOLD) running.sliceUsed += microseconds;
    return this.untilDue <= 0;
  }

  /** Microseconds until the next timer, or the end of a slice that another thread could then take. */
  get untilDue(): number {
    const { running } = this;
    const untilTimer = (this.timers[0]?.due ?? Infinity) - this.system.clock.elapsed;
    if (!running || running.schedulerLocks > 0 || running.thread.callbackDepth > 0) return untilTimer;
    return Math.min(untilTimer, ROUND_ROBIN_SLICE - running.sliceUsed);
  }

  override pick(): Thread {
    const { clock } = this.system;
    for (;;) {
      while ((this.timers[0]?.due ?? Infinity) <= clock.elapsed) this.timers.shift()?.action();
      this.running = this.choose();
      this.afterChoice();
      if (this.running) return this.moveToFront(this.running.thread);
      if (this.timers[0] && !this.timers.every(({ isWatchdog }) => isWatchdog)) clock.advanceTo(this.timers[0].due);
      else if (!this.stallHandlers.some((handler) => handler())) throw this.explainDeadlock();
    }
  }

  /** The running thread goes first in the queue, so that it wins a tie even after priorities have changed. */
  private moveToFront(thread: Thread): Thread {
    this.ready.unshift(...this.ready.splice(this.ready.indexOf(thread), 1));
    return thread;
  }

  private choose(): RtThread | undefined {
    const { running } = this;
    const canRun = (thread: RtThread): boolean => thread.thread.state === 'ready' && !thread.isSuspended;
    if (running && canRun(running)) {
      if (running.schedulerLocks > 0) return running;
      // A thread inside a callback cannot be unwound, so its slice runs on until the callback returns.
      if (running.sliceUsed >= ROUND_ROBIN_SLICE && running.thread.callbackDepth === 0) this.rotate(running);
    }
    const candidates = this.ready.map((thread) => this.threadOf(thread)).filter(canRun);
    return candidates.reduce<RtThread | undefined>(
      (best, thread) => (best && best.priority <= thread.priority ? best : thread),
      undefined,
    );
  }

  private explainDeadlock(): Error {
    const reasons = this.threads.map(({ label, waitsFor }) =>
      waitsFor ? `${label} waits for ${waitsFor}` : `${label} is suspended`,
    );
    return crash({ kind: 'deadlock', title: 'Deadlock', detail: `No thread can go on: ${reasons.join('; ')}.` });
  }
}
