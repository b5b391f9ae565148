import { alignUp } from '../../calls/c-type';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { addressSpaceOf } from './address-space';
import { PAGE_SIZE, type Placement } from './physical-memory';

const headers = t.RT_HEADERS;
export const pvoid = c.pointer('PVOID');
/** TenAsys does not promise zeroed pages, so the simulator does not let a program count on them. */
const UNINITIALIZED = 0xcd;

export function allocateUninitialized(
  kernel: Kernel,
  size: number,
  label: string,
  placement?: Placement,
  process = kernel.process,
): number {
  const address = addressSpaceOf(kernel, process).allocate(size, label, placement);
  kernel.memory.fill(address, alignUp(size, PAGE_SIZE), UNINITIALIZED);
  return address;
}

export const declarations: Declarations = [
  declareKernelCall({
    name: 'AllocateRtMemory',
    headers,
    returns: pvoid,
    failure: 0,
    params: { cbSize: t.dword },
    body: (kernel, { cbSize }) => allocateUninitialized(kernel, cbSize, `allocated by ${kernel.thread.label}`),
  }),
  declareKernelCall({
    name: 'AllocateRtMemoryEx',
    headers,
    returns: pvoid,
    failure: 0,
    params: { cbSize: t.dword, qwLowFilter: t.qword, qwHighFilter: t.qword, cbAlignment: t.dword },
    body(kernel, { cbSize, qwLowFilter, qwHighFilter, cbAlignment }) {
      if (qwLowFilter > qwHighFilter || cbAlignment % PAGE_SIZE !== 0) throw new Refusal('E_PARAM');
      const placement = { low: Number(qwLowFilter), high: Number(qwHighFilter), alignment: cbAlignment || PAGE_SIZE };
      return allocateUninitialized(kernel, cbSize, `allocated by ${kernel.thread.label}`, placement);
    },
  }),
  declareKernelCall({
    name: 'FreeRtMemory',
    headers,
    returns: t.dword,
    failure: 0xffffffff,
    params: { pAddress: pvoid },
    body: (kernel, { pAddress }) => addressSpaceOf(kernel).free(pAddress),
  }),
];
