import type { ThreadRoutine } from '../../machine/thread';
import { STILL_ACTIVE } from '../../windows/threads/thread-objects';
import { kernelState, type Kernel } from '../kernel/kernel';
import type { RtThread } from '../kernel/rt-thread';
import { Refusal } from '../kernel/status';
import { MAX_STACK_BYTES } from '../rt/thread';
import { CURRENT_THREAD, handleTable } from './handles';
import { refusal } from './last-error';
import { Waitable } from './waitable';

/** A thread that ends without giving one has the code 0. */
export const exitCodes = kernelState(() => new WeakMap<RtThread, number>());

/** What a thread's handle names. It outlives the thread, and is signaled from the thread's end. */
export class ThreadObject extends Waitable {
  readonly type = 'thread handle';

  constructor(
    kernel: Kernel,
    readonly thread: RtThread,
  ) {
    super(kernel);
    thread.onDelete.add(() => this.serveWaiters());
  }

  tryTake(): boolean {
    return this.thread.isDeleted;
  }

  override get label(): string {
    return `the handle of ${this.thread.label}`;
  }

  override describe(): Record<string, string> {
    return { 'exit code': this.thread.isDeleted ? String(exitCodeOf(this.kernel, this.thread)) : 'STILL_ACTIVE' };
  }
}

export function exitCodeOf(kernel: Kernel, thread: RtThread): number {
  return thread.isDeleted ? (exitCodes(kernel).get(thread) ?? 0) : STILL_ACTIVE;
}

/** It may have ended. */
export function threadAt(kernel: Kernel, handle: number): RtThread {
  return handle === CURRENT_THREAD ? kernel.thread : handleTable(kernel).get(handle, ThreadObject).thread;
}

export function checkIwin32Thread(kernel: Kernel): void {
  if (kernel.thread.isPure || kernel.isInHandler) throw refusal('ERROR_ACCESS_DENIED');
}

interface ThreadRequest {
  /** The program's function that the routine calls. */
  entry: number;
  priority: number;
  stackBytes: number;
}

/** Also makes sure that there is room for the handle that the caller is about to add. */
export function startIwin32Thread(
  kernel: Kernel,
  routine: ThreadRoutine,
  { entry, priority, stackBytes }: ThreadRequest,
): RtThread {
  if (!kernel.crt.machine.program.isFunction(entry)) throw refusal('ERROR_INVALID_PARAMETER');
  if (stackBytes > MAX_STACK_BYTES) throw refusal('ERROR_NOT_ENOUGH_MEMORY');
  handleTable(kernel).checkRoom();
  try {
    return kernel.startThread(routine, priority, kernel.process, stackBytes);
  } catch (error) {
    throw error instanceof Refusal ? refusal('ERROR_NOT_ENOUGH_MEMORY') : error;
  }
}
