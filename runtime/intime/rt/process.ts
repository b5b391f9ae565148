import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { ProcessEnd } from '../../machine/faults';
import type { Kernel } from '../kernel/kernel';
import { RtProcess } from '../kernel/rt-process';
import { Refusal } from '../kernel/status';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareVoidCall } from './call-forms';
import { postNotification } from './notification-queue';

/** `NULL_RTHANDLE` is the caller's. */
export function processAt(kernel: Kernel, handle: number): RtProcess {
  return handle === t.NULL_RTHANDLE ? kernel.process : kernel.objects.get(handle, RtProcess);
}

/** The root process is part of the kernel, and never ends. */
function loadedProcessAt(kernel: Kernel, handle: number): RtProcess {
  const process = processAt(kernel, handle);
  if (process === kernel.rootProcess) throw new Refusal('E_CONTEXT');
  return process;
}

/** The end of the process that runs `main` is the end of the run. */
export function endProcess(kernel: Kernel, process: RtProcess, exitCode: number): void {
  if (process === kernel.mainProcess) throw new ProcessEnd(exitCode);
  process.exitCode = exitCode;
  kernel.objects.delete(process);
}

function deleteProcess(kernel: Kernel, process: RtProcess): void {
  const threads = kernel.scheduler.threads.filter((thread) => thread.process === process);
  if (threads.some(({ held }) => held.some((lock) => lock.protectsOwner))) throw new Refusal('E_CONTEXT');
  endProcess(kernel, process, 0);
}

export const declarations: Declarations = [
  declareBooleanCall({
    name: 'SetRtProcessMaxPriority',
    params: { hProcess: t.rtHandle, byPriority: t.byte },
    body(kernel, { hProcess, byPriority }) {
      const process = processAt(kernel, hProcess);
      if (byPriority > process.maxPriority) throw new Refusal('E_LIMIT');
      process.maxPriority = byPriority;
    },
  }),
  declareBooleanCall({
    name: 'WaitForRtProcess',
    params: { hProcess: t.rtHandle, msWait: t.timeout, pdwExitCode: c.named('LPDWORD', c.outRef(t.dword)) },
    *body(kernel, { hProcess, msWait, pdwExitCode }) {
      const process = loadedProcessAt(kernel, hProcess);
      if (pdwExitCode !== 0) kernel.checkAddress(pdwExitCode, 4);
      yield* process.queue.wait(undefined, highLevelDeadline(kernel.now, msWait));
      if (pdwExitCode !== 0) kernel.memory.set32(pdwExitCode, process.exitCode);
    },
  }),
  declareBooleanCall({
    name: 'TerminateRtProcess',
    params: { hProcess: t.rtHandle, bForce: t.boolean, msWait: t.timeout },
    *body(kernel, { hProcess, bForce, msWait }) {
      const process = loadedProcessAt(kernel, hProcess);
      const deadline = highLevelDeadline(kernel.now, msWait);
      postNotification(kernel, process, 'TERMINATE');
      try {
        yield* process.queue.wait(undefined, deadline);
      } catch (error) {
        if (!bForce || !(error instanceof Refusal) || error.status.name !== 'E_TIME') throw error;
        deleteProcess(kernel, process);
      }
    },
  }),
  declareVoidCall({ name: 'ExitRtProcess', params: {}, body: (kernel) => deleteProcess(kernel, kernel.process) }),
];
