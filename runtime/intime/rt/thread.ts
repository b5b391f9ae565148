import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking, ThreadRoutine } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import type { RtProcess } from '../kernel/rt-process';
import { RtThread, WORST_PRIORITY } from '../kernel/rt-thread';
import { Refusal } from '../kernel/status';
import { afterTicks, highLevelDeadline, KERNEL_TICK } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareHandleCall } from './call-forms';

const SELECTIONS = { THIS_THREAD: 0, THIS_PROCESS: 1, ROOT_PROCESS: 3 };
export const MAX_SUSPEND_DEPTH = 254;
/** The simulator's choice: the default size of a process's virtual segment. */
export const MAX_STACK_BYTES = 8 * 1024 * 1024;
const BAD_PRIORITY = 255;

/** 0 stands for the best that the process allows. */
function allowedPriority({ maxPriority }: RtProcess, priority: number): number {
  if (priority > WORST_PRIORITY) throw new Refusal('E_PARAM');
  if (priority !== 0 && priority < maxPriority) throw new Refusal('E_LIMIT');
  return priority || maxPriority;
}

/** `NULL_RTHANDLE` is the caller. */
export function threadAt(kernel: Kernel, handle: number): RtThread {
  return handle === t.NULL_RTHANDLE ? kernel.thread : kernel.objects.get(handle, RtThread);
}

function ordinaryThreadAt(kernel: Kernel, handle: number): RtThread {
  const thread = threadAt(kernel, handle);
  if (thread.isInterruptThread) throw new Refusal('E_CONTEXT');
  return thread;
}

function* suspend(thread: RtThread, kernel: Kernel): Blocking<void> {
  if (thread.suspendDepth >= MAX_SUSPEND_DEPTH) throw new Refusal('E_LIMIT');
  thread.suspendDepth++;
  if (thread !== kernel.thread || !thread.isProtected || kernel.isInHandler) return;
  yield* kernel.crt.threads.wait({ reason: 'ever, having suspended itself inside a region' });
}

function declareThreadAction(
  name: string,
  act: (thread: RtThread, kernel: Kernel) => void | Blocking<void>,
): Declarations[number] {
  return declareBooleanCall({
    name,
    params: { hThread: t.rtHandle },
    body: (kernel, { hThread }) => act(ordinaryThreadAt(kernel, hThread), kernel),
  });
}

function declareSleep(name: string, deadlineOf: (now: number, milliseconds: number) => number): Declarations[number] {
  return declareBooleanCall({
    name,
    params: { dwMilliseconds: t.dword },
    body(kernel, { dwMilliseconds }) {
      if (dwMilliseconds === t.WAIT_FOREVER) throw new Refusal('E_PARAM');
      return kernel.sleepUntil(deadlineOf(kernel.now, dwMilliseconds));
    },
  });
}

export const declarations: Declarations = [
  declareConstants(t.RT_HEADERS, SELECTIONS),
  declareHandleCall({
    name: 'CreateRtThread',
    params: { byPriority: t.byte, lpEntry: c.callback('LPPROC'), dwStackSize: t.dword, lpParam: t.lpvoid },
    body(kernel, { byPriority, lpEntry, dwStackSize, lpParam }) {
      const priority = allowedPriority(kernel.process, byPriority);
      if (dwStackSize === 0) throw new Refusal('E_PARAM');
      if (dwStackSize > MAX_STACK_BYTES) throw new Refusal('E_MEM');
      const { program } = kernel.crt.machine;
      if (!program.isFunction(lpEntry)) throw new Refusal('E_BAD_ADDR');
      function* routine(): ThreadRoutine {
        yield { target: program.functionAt(lpEntry), args: [lpParam] };
      }
      const thread = kernel.startThread(routine(), priority, kernel.process, dwStackSize);
      thread.isPure = true;
      return thread.handle;
    },
  }),
  declareThreadAction('DeleteRtThread', (thread) => thread.deleteWhenUnprotected()),
  declareThreadAction('SuspendRtThread', suspend),
  declareThreadAction('ResumeRtThread', (thread) => {
    if (thread.suspendDepth === 0) throw new Refusal('E_STATE');
    thread.resume();
  }),
  declareBooleanCall({
    name: 'SetRtThreadPriority',
    params: { hThread: t.rtHandle, byPriority: t.byte },
    body(kernel, { hThread, byPriority }) {
      const thread = ordinaryThreadAt(kernel, hThread);
      thread.setBasePriority(allowedPriority(thread.process, byPriority));
    },
  }),
  declareKernelCall({
    name: 'GetRtThreadPriority',
    headers: t.RT_HEADERS,
    returns: t.byte,
    failure: BAD_PRIORITY,
    params: { hThread: t.rtHandle },
    body: (kernel, { hThread }) => threadAt(kernel, hThread).priority,
  }),
  declareHandleCall({
    name: 'GetRtThreadHandles',
    params: { bySelection: c.oneOf(t.byte, SELECTIONS) },
    body(kernel, { bySelection }) {
      if (bySelection === SELECTIONS.THIS_THREAD) return kernel.thread.handle;
      if (bySelection === SELECTIONS.THIS_PROCESS) return kernel.process.handle;
      if (bySelection === SELECTIONS.ROOT_PROCESS) return kernel.rootProcess.handle;
      throw new Refusal('E_PARAM');
    },
  }),
  declareSleep('RtSleep', highLevelDeadline),
  declareSleep('RtSleepEx', (now, milliseconds) =>
    afterTicks(now, Math.floor((milliseconds * 1000) / KERNEL_TICK), KERNEL_TICK),
  ),
];
