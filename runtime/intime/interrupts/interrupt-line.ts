import { limitReached } from '../../machine/faults';
import { kernelState, type Kernel } from '../kernel/kernel';
import type { RtThread } from '../kernel/rt-thread';
import { KERNEL_CALL_COST } from '../kernel/time';

export const IRQ_COUNT = 16;
const CLOCK_IRQ = 0;
const MAX_SHARERS = 63;
/** A running thread of this priority or better holds interrupts off. */
const MASKING_PRIORITY = 60;
/** So many interrupts in a row from a device that nobody acknowledges end the run. */
const STORM_INTERRUPTS = 1000;

export function isDeviceIrq(irq: number): boolean {
  return irq > CLOCK_IRQ && irq < IRQ_COUNT;
}

/** What a line needs to know of a handler that is attached to it. */
export interface LineHandler {
  readonly isShared: boolean;
  readonly isEnabled: boolean;
  readonly thread?: RtThread;
  /** Runs the handler. True keeps the interrupt from the line's later handlers. */
  respond(): boolean;
}

/** One IRQ. A pulse is lost if the line is masked; a device keeps asking until it is acknowledged. */
export class InterruptLine {
  /** In the order that their handlers are called. */
  readonly attachments: LineHandler[] = [];
  /** From the start of an unshared handler until its end-of-interrupt. */
  isInService = false;
  private hasPulse = false;
  private readonly askers = new Set<object>();
  private unacknowledged = 0;
  private isDeliveryDue = false;

  constructor(
    private readonly kernel: Kernel,
    readonly irq: number,
  ) {}

  hasRoom(isShared: boolean): boolean {
    const { irq, attachments } = this;
    return (
      irq !== CLOCK_IRQ && attachments.length < MAX_SHARERS && attachments.every((other) => other.isShared && isShared)
    );
  }

  pulse(): void {
    const obstacle = this.obstacle ?? (this.hasPulse ? 'one is already held' : undefined);
    if (obstacle) return this.mark(`lost: ${obstacle}`);
    this.hasPulse = true;
    this.deliver();
  }

  /** A device starts to ask for service. */
  assert(device: object): void {
    this.askers.add(device);
    if (this.obstacle) this.mark(`held: ${this.obstacle}`);
    this.reconsider();
  }

  withdraw(device: object): void {
    if (this.askers.delete(device)) this.unacknowledged = 0;
  }

  /** Call when the line may have been unmasked. Any handler runs at the next scheduling point. */
  reconsider(delay = 0): void {
    if (this.isDeliveryDue || !this.isWanted) return;
    this.isDeliveryDue = true;
    this.kernel.scheduler.at(this.kernel.now + delay, () => {
      this.isDeliveryDue = false;
      this.deliver();
    });
  }

  private get isWanted(): boolean {
    return (this.hasPulse || this.askers.size > 0) && !this.obstacle;
  }

  private get obstacle(): string | undefined {
    if (this.attachments.length === 0) return 'no handler';
    if (this.isInService) return 'no end-of-interrupt for the last one';
    return this.attachments.every(({ isEnabled }) => isEnabled) ? undefined : 'masked';
  }

  private deliver(): void {
    if (!this.isWanted) return;
    const { kernel } = this;
    const { running } = kernel.scheduler;
    const isHeldOff = running?.thread.state === 'ready' && !running.isSuspended && running.priority <= MASKING_PRIORITY;
    if (isHeldOff) return this.reconsider(KERNEL_CALL_COST);
    if (this.askers.size > 0 && ++this.unacknowledged > STORM_INTERRUPTS) {
      const detail = `IRQ ${this.irq} has interrupted ${STORM_INTERRUPTS} times in a row, because a device is asking for service and nothing acknowledges it.`;
      throw limitReached('Interrupt storm', detail);
    }
    this.hasPulse = false;
    this.mark();
    kernel.scheduler.spend(KERNEL_CALL_COST);
    // A handler's calls report to the thread that it interrupted, which may be about to read its own status.
    const { thread } = kernel;
    const { lastError } = thread;
    for (const attachment of [...this.attachments]) if (attachment.respond()) break;
    thread.lastError = lastError;
    this.reconsider();
  }

  private mark(fate?: string): void {
    const to = fate || this.attachments.length > 1 ? undefined : this.attachments[0]?.thread?.thread.id;
    this.kernel.timeline.mark({ kind: 'interrupt', label: `IRQ ${this.irq}${fate ? ` ${fate}` : ''}`, to });
  }
}

const lines = kernelState(() => new Map<number, InterruptLine>());

export function interruptLine(kernel: Kernel, irq: number): InterruptLine {
  const line = lines(kernel).get(irq) ?? new InterruptLine(kernel, irq);
  lines(kernel).set(irq, line);
  return line;
}
