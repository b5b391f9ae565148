import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { KernelObject } from '../kernel/kernel-object';
import { Lock } from '../kernel/lock';
import { lowLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { WaitQueue } from '../kernel/wait-queue';
import { declareBooleanCall, declareVoidCall } from '../rt/call-forms';
import { BAD_KNHANDLE, KN_QUEUING, knHandle, knPointer, knTimeout, lowLevelObject, place } from './low-level-objects';

const FLAGS = { KN_REGION: 2, KN_ZERO_UNITS: 0, KN_ONE_UNIT: 4 };
const KN_SEMAPHORE_SIZE = 32;
const MAX_UNITS = 65_535;

abstract class LowLevelSemaphore extends KernelObject {
  abstract take(deadline: number): Blocking<void>;
  abstract release(): void;

  /** All that `knDeleteRtSemaphore` does: the object stays usable. */
  override dispose(): void {
    this.queue?.refuseAll('E_KN_NONEXIST');
  }
}

class CountingSemaphore extends LowLevelSemaphore {
  readonly type = 'low-level semaphore';
  override readonly queue: WaitQueue<undefined>;

  constructor(
    kernel: Kernel,
    private units: number,
    byPriority: boolean,
  ) {
    super(kernel);
    this.queue = new WaitQueue(kernel, { byPriority, describe: () => this.label });
  }

  *take(deadline: number): Blocking<void> {
    if (this.units > 0) this.units--;
    else yield* this.queue.wait(undefined, deadline, 'E_KN_TIME_OUT');
  }

  release(): void {
    const { head } = this.queue;
    if (head) this.queue.serve(head);
    else this.units = Math.min(this.units + 1, MAX_UNITS);
  }

  override describe(): Record<string, string> {
    return { units: String(this.units) };
  }
}

class LowLevelRegion extends LowLevelSemaphore {
  readonly type = 'low-level region';
  readonly lock: Lock = new Lock(this.kernel, this, { byPriority: true, protectsOwner: false });
  override readonly queue = this.lock.queue;

  take(deadline: number): Blocking<void> {
    return this.lock.acquire(deadline, 'E_KN_TIME_OUT');
  }

  release(): void {
    this.lock.release();
  }

  override describe(): Record<string, string> {
    return { owner: this.lock.owner?.label ?? 'none' };
  }

  override dispose(): void {
    super.dispose();
    this.lock.release();
  }
}

export const declarations: Declarations = [
  declareConstants(t.RT_HEADERS, { ...FLAGS, KN_SEMAPHORE_SIZE }),
  declareKernelCall({
    name: 'knCreateRtSemaphore',
    headers: t.RT_HEADERS,
    returns: knHandle,
    failure: BAD_KNHANDLE,
    params: { lpSemaphoreArea: knPointer, dwSemaphoreFlags: c.flags(t.dword, { ...KN_QUEUING, ...FLAGS }) },
    body(kernel, { lpSemaphoreArea, dwSemaphoreFlags: flags }) {
      const units = flags & FLAGS.KN_ONE_UNIT ? 1 : 0;
      const semaphore =
        flags & FLAGS.KN_REGION
          ? new LowLevelRegion(kernel)
          : new CountingSemaphore(kernel, units, (flags & KN_QUEUING.KN_PRIORITY_QUEUING) !== 0);
      const handle = place(kernel, semaphore, lpSemaphoreArea, KN_SEMAPHORE_SIZE);
      if (handle !== BAD_KNHANDLE && semaphore instanceof LowLevelRegion && units === 0)
        semaphore.lock.giveTo(kernel.thread);
      return handle;
    },
  }),
  declareBooleanCall({
    name: 'knWaitForRtSemaphore',
    params: { hSemaphore: knHandle, dwKernelTicks: knTimeout },
    body: (kernel, { hSemaphore, dwKernelTicks }) =>
      lowLevelObject(kernel, hSemaphore, LowLevelSemaphore).take(lowLevelDeadline(kernel.now, dwKernelTicks)),
  }),
  declareVoidCall({
    name: 'knReleaseRtSemaphore',
    params: { hSemaphore: knHandle },
    body: (kernel, { hSemaphore }) => lowLevelObject(kernel, hSemaphore, LowLevelSemaphore).release(),
  }),
  declareVoidCall({
    name: 'knDeleteRtSemaphore',
    params: { hSemaphore: knHandle },
    body: (kernel, { hSemaphore }) => lowLevelObject(kernel, hSemaphore, LowLevelSemaphore).dispose(),
  }),
];
