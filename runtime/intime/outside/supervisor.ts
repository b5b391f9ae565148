// A real-time program usually runs until it is told to stop, so the simulator tells it to.
import { crash, limitReached } from '../../machine/faults';
import type { Kernel } from '../kernel/kernel';
import type { RtProcess } from '../kernel/rt-process';
import type { RtThread } from '../kernel/rt-thread';
import type { WaitingThread } from '../kernel/wait-queue';
import { notificationQueueOf, postNotification, userProcesses } from '../rt/notification-queue';

const SECOND = 1_000_000;
/** Both count from the last stimulus. */
const TERMINATE_SECONDS = 5;
const LIMIT_SECONDS = 30;

function describe({ label, waitsFor, isSuspended }: RtThread): string {
  if (waitsFor) return `${label} waits for ${waitsFor}`;
  return isSuspended ? `${label} is suspended` : `${label} can run`;
}

/** The owner of the lock that a thread waits for without a timeout. */
function blockerOf(thread: WaitingThread): WaitingThread | undefined {
  const waiter = thread.waitingAt?.waiters.find((candidate) => candidate.thread === thread);
  return waiter?.deadline === Infinity ? thread.waitingAt?.lock?.owner : undefined;
}

function waitsForItself(thread: RtThread): boolean {
  const blockers = new Set<WaitingThread>();
  for (let next = blockerOf(thread); next && !blockers.has(next); next = blockerOf(next)) blockers.add(next);
  return blockers.has(thread);
}

/** Stopping the program would hide threads that wait for each other's locks while the rest go on. */
function reportLockCycle(kernel: Kernel): void {
  const stuck = kernel.scheduler.threads.filter(waitsForItself);
  if (stuck.length === 0) return;
  const detail = `These threads can never go on: ${stuck.map(describe).join('; ')}.`;
  throw crash({ kind: 'deadlock', title: 'Deadlock', detail });
}

/** Sends each process one TERMINATE when the node stalls or has run long, and stops a run that outlasts that. */
export function superviseRun(kernel: Kernel, lastStimulus: number): void {
  const told = new WeakSet<RtProcess>();
  const untold = (): RtProcess[] => userProcesses(kernel).filter((process) => !told.has(process));
  const terminate = (process: RtProcess, why: string): void => {
    told.add(process);
    postNotification(kernel, process, 'TERMINATE', { note: `from Runref: ${why}` });
  };
  const after = (seconds: number, action: () => void): void => {
    kernel.scheduler.at(lastStimulus + seconds * SECOND, action, { isWatchdog: true });
  };

  kernel.scheduler.stallHandlers.push(() => {
    const listener = untold().find((process) => notificationQueueOf(kernel, process).isAwaited('TERMINATE'));
    if (!listener) return false;
    reportLockCycle(kernel);
    terminate(listener, 'nothing else can run');
    return true;
  });
  after(TERMINATE_SECONDS, () => {
    reportLockCycle(kernel);
    for (const process of untold()) terminate(process, 'time is up');
  });
  after(LIMIT_SECONDS, () => {
    reportLockCycle(kernel);
    throw limitReached(
      'Virtual time limit reached',
      `The program was still running ${LIMIT_SECONDS - TERMINATE_SECONDS} seconds of virtual time after it was sent TERMINATE, so it was stopped. ` +
        `At that moment: ${kernel.scheduler.threads.map(describe).join('; ')}.`,
    );
  });
}
