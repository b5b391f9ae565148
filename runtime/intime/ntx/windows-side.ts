// The simulator's stand-in for Windows, and its link to the one real-time node.
import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { ThreadRoutine } from '../../machine/thread';
import { kernelState, type Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { RtProcess } from '../kernel/rt-process';
import { WORST_PRIORITY, type RtThread } from '../kernel/rt-thread';
import { Refusal, type StatusName } from '../kernel/status';

const headers = ['runref.h'];
const NODE_STATES = { RUNREF_NODE_UP: 0, RUNREF_NODE_GONE: 1, RUNREF_NODE_UNREACHABLE: 2 };
/** By node state. */
const FAILURES: (StatusName | undefined)[] = [undefined, 'E_LOCATION', 'E_NTX_INTERNAL_ERROR'];

interface Link {
  /** What every call that needs the node fails with. */
  failure?: StatusName;
  /** The threads that are inside such a call. */
  callers: Set<RtThread>;
}

export const linkOf = kernelState((): Link => ({ callers: new Set() }));

const windowsSide = kernelState((): { process?: RtProcess } => ({}));

/** Owns the Windows-side threads, and so the objects that they create. */
export function windowsProcess(kernel: Kernel): RtProcess {
  const side = windowsSide(kernel);
  if (!side.process || side.process.isDeleted) {
    side.process = Object.assign(kernel.objects.add(new RtProcess(kernel), kernel.rootProcess), { name: 'Windows' });
  }
  return side.process;
}

function setNodeState(kernel: Kernel, state: number): void {
  if (state >= FAILURES.length) throw new Refusal('E_PARAM');
  const link = linkOf(kernel);
  link.failure = FAILURES[state];
  if (!link.failure) return;
  for (const caller of link.callers) {
    const queue = caller.waitingAt;
    const waiter = queue?.waiters.find(({ thread }) => thread === caller);
    if (waiter) queue?.refuse(waiter, link.failure);
    queue?.options.onChange?.();
  }
}

export const declarations: Declarations = [
  declareConstants(headers, NODE_STATES),
  declareKernelCall({
    name: 'RunrefStartWindowsThread',
    headers,
    returns: c.nothing,
    failure: undefined,
    params: { entry: c.callback('void (*)(void *)'), parameter: c.pointer() },
    body(kernel, { entry, parameter }) {
      const target = kernel.crt.machine.program.functionAt(entry);
      function* routine(): ThreadRoutine {
        yield { target, args: [parameter] };
      }
      kernel.startThread(routine(), WORST_PRIORITY, windowsProcess(kernel)).name = 'Windows';
    },
  }),
  declareKernelCall({
    name: 'RunrefSetNodeState',
    headers,
    returns: c.nothing,
    failure: undefined,
    params: { state: c.oneOf(c.uint, NODE_STATES) },
    body: (kernel, { state }) => setNodeState(kernel, state),
  }),
];
