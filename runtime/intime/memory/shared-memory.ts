import type { Declarations } from '../../calls/declare';
import { hex32 } from '../../machine/faults';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { KernelObject } from '../kernel/kernel-object';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { declareBooleanCall, declareHandleCall } from '../rt/call-forms';
import { addressSpaceOf } from './address-space';
import { pvoid } from './allocate';
import { physicalMemoryOf, type Block } from './physical-memory';

const headers = t.RT_HEADERS;

/** A name for memory that something else owns. */
export class SharedMemory extends KernelObject {
  readonly type = 'shared memory';
  /** Kept from reuse, so that mapping a handle whose memory was freed cannot reach the simulator's own data. */
  private readonly block?: Block;

  constructor(
    kernel: Kernel,
    readonly address: number,
    readonly size: number,
  ) {
    super(kernel);
    this.block = physicalMemoryOf(kernel).blockAt(address);
    if (this.block) this.block.references++;
  }

  override describe(): Record<string, string> {
    return { address: hex32(this.address), size: `${this.size} bytes` };
  }

  override dispose(): void {
    if (this.block) physicalMemoryOf(this.kernel).dropReference(this.block);
  }
}

function createMemoryHandle(kernel: Kernel, address: number, size: number): SharedMemory {
  if (size === 0) throw new Refusal('E_PARAM');
  if (physicalMemoryOf(kernel).physicalAddressOf(address, size) === undefined) throw new Refusal('E_BAD_ADDR');
  kernel.objects.checkRoom(kernel.process);
  return kernel.objects.add(new SharedMemory(kernel, address, size), kernel.process);
}

export const declarations: Declarations = [
  declareHandleCall({
    name: 'CreateRtMemoryHandle',
    params: { pOffset: pvoid, cbSize: t.dword },
    body: (kernel, { pOffset, cbSize }) => createMemoryHandle(kernel, pOffset, cbSize).handle,
  }),
  declareKernelCall({
    name: 'MapRtSharedMemory',
    headers,
    returns: pvoid,
    failure: 0,
    params: { hSeg: t.rtHandle },
    body(kernel, { hSeg }) {
      const { address, size } = kernel.objects.get(hSeg, SharedMemory);
      return addressSpaceOf(kernel).map(address, size);
    },
  }),
  declareKernelCall({
    name: 'GetRtSize',
    headers,
    returns: t.dword,
    failure: 0,
    params: { hSeg: t.rtHandle },
    body: (kernel, { hSeg }) => kernel.objects.get(hSeg, SharedMemory).size,
  }),
  declareBooleanCall({
    name: 'DeleteRtMemoryHandle',
    params: { hSeg: t.rtHandle },
    body(kernel, { hSeg }) {
      kernel.objects.delete(kernel.objects.get(hSeg, SharedMemory));
    },
  }),
];
