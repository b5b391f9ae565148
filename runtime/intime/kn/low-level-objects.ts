import { declareConstants, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { castToPointer } from '../../machine/data-model';
import { crash, hex32 } from '../../machine/faults';
import type { BaseObject } from '../kernel/base-object';
import { kernelState, type Kernel } from '../kernel/kernel';
import * as t from '../kernel/types';

// TenAsys publishes the value of no KN_ constant.
export const KN_QUEUING = { KN_FIFO_QUEUING: 0, KN_PRIORITY_QUEUING: 1 };
const KN_WAITS = { KN_DONT_WAIT: t.NO_WAIT, KN_WAIT_FOREVER: t.WAIT_FOREVER };
export const BAD_KNHANDLE = castToPointer(-1);

export const knHandle = c.pointer('KNHANDLE');
export const knPointer = c.pointer('KNPTR');
export const knTimeout = c.oneOf(t.dword, KN_WAITS);

/** A low-level object's handle is the address of the area that the program gave it. */
const byArea = kernelState(() => new Map<number, BaseObject>());

/** Returns the handle, or `BAD_KNHANDLE` for an area that is not all in memory. */
export function place(kernel: Kernel, object: BaseObject, area: number, size: number): number {
  if (!kernel.memory.isReadable(area, size)) return BAD_KNHANDLE;
  const previous = byArea(kernel).get(area);
  if (previous) kernel.objects.delete(previous);
  kernel.memory.fill(area, size, 0);
  byArea(kernel).set(area, kernel.objects.addWithoutHandle(object, kernel.process));
  return area;
}

/** Low-level calls check nothing, so where INtime would damage memory the run stops. */
export function misuse({ crt }: Kernel, problem: string): Error {
  const detail = `${crt.currentFunction} was given ${problem}. Low-level calls do not check their arguments.`;
  return crash({ kind: 'undefined-behavior', title: 'Low-level call misused', detail });
}

export function lowLevelObject<Instance extends BaseObject>(
  kernel: Kernel,
  handle: number,
  expected: abstract new (...args: never[]) => Instance,
): Instance {
  const object = byArea(kernel).get(handle);
  if (object instanceof expected && !object.isDeleted) return object;
  throw misuse(kernel, `${hex32(handle)}, which is not the handle of a live object of the kind that it needs`);
}

/** 0 for any other object. */
export function knHandleOf(kernel: Kernel, object: BaseObject | undefined): number {
  return [...byArea(kernel)].find(([, placed]) => placed === object)?.[0] ?? 0;
}

const headers = [t.BASE_HEADER];

export const declarations: Declarations = [
  declareType({ name: 'KNHANDLE', headers, definition: 'typedef DWORD KNHANDLE;' }),
  declareType({ name: 'KNPTR', headers, definition: 'typedef void *KNPTR;' }),
  declareConstants(t.RT_HEADERS, {
    ...KN_QUEUING,
    ...KN_WAITS,
    // The C++ class pages and the training material spell these three so.
    KN_FIFO_QUEUEING: 'KN_FIFO_QUEUING',
    KN_PRIORITY_QUEUEING: 'KN_PRIORITY_QUEUING',
    E_NONEXIST: 'E_KN_NONEXIST',
  }),
];
