import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import type { RtThread } from '../kernel/rt-thread';
import { Refusal, type StatusName } from '../kernel/status';
import { WaitQueue } from '../kernel/wait-queue';
import type { InterruptLine, LineHandler } from './interrupt-line';

export const MAX_SIGNALS = 255;

/** A handler on an interrupt line, and the thread that it may signal. Both rt.h and iwin32 build on it. */
export abstract class Attachment extends KernelObject implements LineHandler {
  readonly type = 'interrupt';
  override readonly queue: WaitQueue<undefined>;
  thread?: RtThread;
  /** Signals that the thread has not finished with. It finishes with one by waiting again. */
  outstanding = 0;
  private isServing = false;
  /** Until a call enables it again. */
  private isDisabled = false;
  /** Until the thread waits with room for another signal. */
  protected isThrottled = false;

  constructor(
    kernel: Kernel,
    readonly line: InterruptLine,
    readonly isShared: boolean,
    readonly limit: number,
  ) {
    super(kernel);
    this.name = `IRQ ${line.irq}`;
    this.queue = new WaitQueue(kernel, { byPriority: false, describe: () => `an interrupt on ${this.name}` });
  }

  abstract respond(): boolean;

  get isEnabled(): boolean {
    return !this.isDisabled && !this.isThrottled;
  }

  /** Joins the line; check `line.hasRoom` first. It leaves when its thread or process is deleted. */
  install(thread: RtThread | undefined): void {
    this.kernel.objects.addWithoutHandle(this, this.kernel.process);
    this.thread = thread;
    if (thread) {
      thread.isInterruptThread = true;
      thread.name ||= this.name;
      thread.onDelete.add(() => this.kernel.objects.delete(this));
    }
    this.line.attachments.push(this);
    this.line.reconsider();
  }

  enable(): void {
    this.isDisabled = this.isThrottled = false;
    this.line.reconsider();
  }

  disable(): void {
    this.isDisabled = true;
  }

  /** Wakes the thread or counts the signal for later. The result says how close to its limit that leaves it. */
  signal(): StatusName {
    if (!this.thread) return 'E_CONTEXT';
    if (this.outstanding === MAX_SIGNALS) return 'E_LIMIT';
    this.outstanding++;
    const { head } = this.queue;
    if (head) this.queue.serve(head);
    if (this.outstanding < this.limit) return 'E_OK';
    this.isThrottled = true;
    return this.outstanding === this.limit ? 'E_INTERRUPT_SATURATION' : 'E_INTERRUPT_OVERFLOW';
  }

  *waitForSignal(deadline: number): Blocking<void> {
    if (this.kernel.thread !== this.thread || this.kernel.isInHandler) throw new Refusal('E_CONTEXT');
    if (this.isServing) this.outstanding--;
    this.isServing = false;
    if (this.outstanding < this.limit) this.isThrottled = false;
    this.line.reconsider();
    if (this.outstanding === 0) yield* this.queue.wait(undefined, deadline);
    this.isServing = true;
  }

  override describe(): Record<string, string> {
    const state = this.isEnabled ? 'enabled' : 'masked';
    return this.thread ? { state, signals: `${this.outstanding} of ${this.limit}` } : { state };
  }

  override dispose(): void {
    const { line } = this;
    line.attachments.splice(line.attachments.indexOf(this), 1);
    line.isInService = false;
    line.reconsider();
    if (this.thread) this.kernel.objects.delete(this.thread);
  }
}
