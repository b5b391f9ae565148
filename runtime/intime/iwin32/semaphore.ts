import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Kernel } from '../kernel/kernel';
import { boolean } from '../kernel/types';
import { handleTable } from './handles';
import { refusal } from './last-error';
import { createNamed, declareOpen, lpName, NAMING_CALL } from './named-objects';
import { handle, long, securityAttributes } from './types';
import { Waitable } from './waitable';
import { declareWithRtForm } from './win32-call';

class Win32Semaphore extends Waitable {
  readonly type = 'iwin32 semaphore';

  constructor(
    kernel: Kernel,
    public count: number,
    readonly maximum: number,
  ) {
    super(kernel);
  }

  tryTake(): boolean {
    if (this.count === 0) return false;
    this.count--;
    return true;
  }

  override describe(): Record<string, string> {
    return { count: `${this.count} of ${this.maximum}` };
  }
}

export const declarations: Declarations = [
  declareWithRtForm({
    ...NAMING_CALL,
    names: ['CreateSemaphore', 'RtCreateSemaphore'],
    params: { lpSemaphoreAttributes: securityAttributes, lInitialCount: long, lMaximumCount: long, lpName },
    body(kernel, { lInitialCount, lMaximumCount, lpName: name }) {
      if (lMaximumCount <= 0 || lInitialCount < 0 || lInitialCount > lMaximumCount)
        throw refusal('ERROR_INVALID_PARAMETER');
      return createNamed(kernel, name, Win32Semaphore, () => new Win32Semaphore(kernel, lInitialCount, lMaximumCount))
        .win32Handle;
    },
  }),
  declareOpen(['OpenSemaphore', 'RtOpenSemaphore'], Win32Semaphore),
  declareWithRtForm({
    names: ['ReleaseSemaphore', 'RtReleaseSemaphore'],
    returns: boolean,
    failure: 0,
    params: { hSemaphore: handle, lReleaseCount: long, lpPreviousCount: c.named('LPLONG', c.outRef(long)) },
    body(kernel, { hSemaphore, lReleaseCount, lpPreviousCount }) {
      const semaphore = handleTable(kernel).get(hSemaphore, Win32Semaphore);
      if (lReleaseCount <= 0) throw refusal('ERROR_INVALID_PARAMETER');
      if (semaphore.count + lReleaseCount > semaphore.maximum) throw refusal('ERROR_TOO_MANY_POSTS');
      if (lpPreviousCount !== 0) kernel.memory.set32(lpPreviousCount, semaphore.count);
      semaphore.count += lReleaseCount;
      semaphore.serveWaiters();
      return 1;
    },
  }),
];
