import type { Declarations } from '../../calls/declare';
import type { Kernel } from '../kernel/kernel';
import { Lock } from '../kernel/lock';
import { boolean } from '../kernel/types';
import { handleTable } from './handles';
import { refusal } from './last-error';
import { createNamed, declareOpen, lpName, NAMING_CALL } from './named-objects';
import { checkIwin32Thread } from './thread-object';
import { handle, securityAttributes } from './types';
import { Waitable } from './waitable';
import { declareWithRtForm } from './win32-call';

export class Mutex extends Waitable {
  readonly type: string = 'mutex';
  readonly lock: Lock = new Lock(this.kernel, this, {
    byPriority: true,
    protectsOwner: false,
    onFree: () => (this.reentries = 0),
  });
  override readonly queue = this.lock.queue;
  /** The owner's waits after its first. */
  private reentries = 0;

  tryTake(): boolean {
    const { thread } = this.kernel;
    if (this.lock.owner === thread) this.reentries++;
    else if (!this.lock.owner) this.lock.giveTo(thread);
    return this.lock.owner === thread;
  }

  /** False if the calling thread is not the owner. */
  release(): boolean {
    if (this.lock.owner !== this.kernel.thread) return false;
    if (this.reentries > 0) this.reentries--;
    else this.lock.release();
    return true;
  }

  override describe(): Record<string, string> {
    const { owner } = this.lock;
    return owner ? { owner: owner.label, count: String(this.reentries + 1) } : { owner: 'none' };
  }

  override dispose(): void {
    super.dispose();
    this.lock.release();
  }
}

function newMutex(kernel: Kernel, isOwned: boolean): Mutex {
  const mutex = new Mutex(kernel);
  if (isOwned) mutex.tryTake();
  return mutex;
}

export const declarations: Declarations = [
  declareWithRtForm({
    ...NAMING_CALL,
    names: ['CreateMutex', 'RtCreateMutex'],
    params: { lpMutexAttributes: securityAttributes, bInitialOwner: boolean, lpName },
    body: (kernel, args) =>
      createNamed(kernel, args.lpName, Mutex, () => newMutex(kernel, args.bInitialOwner !== 0)).win32Handle,
  }),
  declareOpen(['OpenMutex', 'RtOpenMutex'], Mutex),
  declareWithRtForm({
    names: ['ReleaseMutex', 'RtReleaseMutex'],
    returns: boolean,
    failure: 0,
    params: { hMutex: handle },
    body(kernel, { hMutex }) {
      checkIwin32Thread(kernel);
      if (!handleTable(kernel).get(hMutex, Mutex).release()) throw refusal('ERROR_NOT_OWNER');
      return 1;
    },
  }),
];
