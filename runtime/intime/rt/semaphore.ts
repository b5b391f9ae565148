import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { KernelObject } from '../kernel/kernel-object';
import { Refusal } from '../kernel/status';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { WaitQueue } from '../kernel/wait-queue';
import { declareBooleanCall, declareHandleCall, queuesByPriority } from './call-forms';

const WAIT_FAILED = 0xffffffff;

interface UnitRequest {
  units: number;
  /** The units left once it was served. */
  left: number;
}

export class Semaphore extends KernelObject {
  readonly type = 'semaphore';
  override readonly queue: WaitQueue<UnitRequest>;

  constructor(
    kernel: Kernel,
    public units: number,
    readonly maximum: number,
    byPriority: boolean,
  ) {
    super(kernel);
    this.queue = new WaitQueue(kernel, { byPriority, describe: () => this.label, onChange: () => this.serveWaiters() });
  }

  /** Returns the units left. The head waiter holds up those behind it, even if they want fewer. */
  *take(units: number, deadline: number): Blocking<number> {
    if (units > this.maximum) throw new Refusal('E_LIMIT');
    if (units === 0 || (units <= this.units && !this.queue.hasWaiterAhead)) return (this.units -= units);
    const request = { units, left: 0 };
    yield* this.queue.wait(request, deadline);
    return request.left;
  }

  release(units: number): void {
    if (this.units + units > this.maximum) throw new Refusal('E_LIMIT');
    this.units += units;
    this.serveWaiters();
  }

  override describe(): Record<string, string> {
    return { units: `${this.units} of ${this.maximum}` };
  }

  private serveWaiters(): void {
    for (let { head } = this.queue; head && head.request.units <= this.units; { head } = this.queue) {
      head.request.left = this.units -= head.request.units;
      this.queue.serve(head);
    }
  }
}

export function createSemaphore(kernel: Kernel, units: number, maximum: number, flags: number): Semaphore {
  if (maximum === 0 || units > maximum) throw new Refusal('E_PARAM');
  return kernel.objects.add(new Semaphore(kernel, units, maximum, queuesByPriority(flags)), kernel.process);
}

export const declarations: Declarations = [
  declareHandleCall({
    name: 'CreateRtSemaphore',
    params: { wInitCount: t.word, wMaxCount: t.word, wSemaphoreFlags: c.oneOf(t.word, t.QUEUING) },
    body: (kernel, { wInitCount, wMaxCount, wSemaphoreFlags }) =>
      createSemaphore(kernel, wInitCount, wMaxCount, wSemaphoreFlags).handle,
  }),
  declareKernelCall({
    name: 'WaitForRtSemaphore',
    headers: t.RT_HEADERS,
    returns: c.oneOf(t.dword, { WAIT_FAILED }),
    failure: WAIT_FAILED,
    params: { hSemaphore: t.rtHandle, wCount: t.word, dwMilliseconds: t.timeout },
    body: (kernel, { hSemaphore, wCount, dwMilliseconds }) =>
      kernel.objects.get(hSemaphore, Semaphore).take(wCount, highLevelDeadline(kernel.now, dwMilliseconds)),
  }),
  declareBooleanCall({
    name: 'ReleaseRtSemaphore',
    params: { hSemaphore: t.rtHandle, wReleaseCount: t.word },
    body: (kernel, { hSemaphore, wReleaseCount }) => kernel.objects.get(hSemaphore, Semaphore).release(wReleaseCount),
  }),
  declareBooleanCall({
    name: 'DeleteRtSemaphore',
    params: { hSemaphore: t.rtHandle },
    body: (kernel, { hSemaphore }) => kernel.objects.delete(kernel.objects.get(hSemaphore, Semaphore)),
  }),
];
