import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import { Lock } from '../kernel/lock';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { WaitQueue } from '../kernel/wait-queue';
import { declareBooleanCall, declareHandleCall, queuesByPriority } from './call-forms';

class Region extends KernelObject {
  readonly type = 'region';
  private readonly lock: Lock;
  /** It is to be deleted as soon as its owner leaves. */
  private isDoomed = false;
  private readonly deleters = new WaitQueue<undefined>(this.kernel, {
    byPriority: false,
    describe: () => `the chance to delete ${this.label}, held by ${this.lock.owner?.label}`,
  });

  constructor(kernel: Kernel, byPriority: boolean) {
    super(kernel);
    this.lock = new Lock(kernel, this, { byPriority, protectsOwner: true, onFree: () => this.deleteIfDue() });
    this.queue = this.lock.queue;
  }

  /** Refuses with `E_BUSY` once the deadline has come. */
  *enter(deadline: number): Blocking<void> {
    this.refuseOwner();
    yield* this.lock.acquire(deadline, 'E_BUSY');
  }

  *deleteWhenFree(): Blocking<void> {
    this.refuseOwner();
    this.isDoomed = true;
    this.deleteIfDue();
    if (!this.isDeleted) yield* this.deleters.wait(undefined, Infinity);
  }

  override describe(): Record<string, string> {
    return { owner: this.lock.owner?.label ?? 'none' };
  }

  override dispose(): void {
    const { waiters } = this.lock.queue;
    super.dispose();
    this.deleters.serveAll();
    this.lock.release();
    for (const { thread } of waiters) thread.deleteIfDue();
  }

  private deleteIfDue(): void {
    if (this.isDoomed && !this.lock.owner) this.kernel.objects.delete(this);
  }

  private refuseOwner(): void {
    if (this.lock.owner === this.kernel.thread) throw new Refusal('E_CONTEXT');
  }
}

export const declarations: Declarations = [
  declareHandleCall({
    name: 'CreateRtRegion',
    params: { wRegionFlags: c.oneOf(t.word, t.QUEUING) },
    body: (kernel, { wRegionFlags }) =>
      kernel.objects.add(new Region(kernel, queuesByPriority(wRegionFlags)), kernel.process).handle,
  }),
  declareBooleanCall({
    name: 'WaitForRtControl',
    params: { hRegion: t.rtHandle },
    body: (kernel, { hRegion }) => kernel.objects.get(hRegion, Region).enter(Infinity),
  }),
  declareBooleanCall({
    name: 'AcceptRtControl',
    params: { hRegion: t.rtHandle },
    body: (kernel, { hRegion }) => kernel.objects.get(hRegion, Region).enter(kernel.now),
  }),
  declareBooleanCall({
    name: 'ReleaseRtControl',
    params: {},
    body(kernel) {
      const latest = kernel.thread.held.findLast(({ object }) => object instanceof Region);
      if (!latest) throw new Refusal('E_CONTEXT');
      latest.release();
    },
  }),
  declareBooleanCall({
    name: 'DeleteRtRegion',
    params: { hRegion: t.rtHandle },
    body: (kernel, { hRegion }) => kernel.objects.get(hRegion, Region).deleteWhenFree(),
  }),
];
