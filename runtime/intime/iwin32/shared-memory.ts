import { alignUp } from '../../calls/c-type';
import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { LIMITS } from '../../machine/limits';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { dword } from '../kernel/types';
import { Win32Object } from './handles';
import { refusal } from './last-error';
import { createNamed, lpName, NAMING_CALL, OPEN_PARAMS, openNamed } from './named-objects';
import { IWIN32_HEADERS as headers } from './types';

const PAGE = 4096;

/** Whole pages of zeros. */
class SharedMemory extends Win32Object {
  readonly type = 'iwin32 shared memory';
  private readonly block: number;

  constructor(
    kernel: Kernel,
    private readonly size: number,
  ) {
    super(kernel);
    this.block = size < LIMITS.memoryBytes ? kernel.crt.heap.allocate(alignUp(size, PAGE) + PAGE, 'runtime') : 0;
    if (this.block === 0) throw refusal('ERROR_NOT_ENOUGH_MEMORY');
    kernel.memory.fill(alignUp(this.block, PAGE), alignUp(size, PAGE), 0);
  }

  /** Stores its address at `location`, and returns its handle. */
  reveal(location: number): number {
    this.kernel.memory.writePointer(location, alignUp(this.block, PAGE));
    return this.win32Handle;
  }

  override describe(): Record<string, string> {
    return { size: `${this.size} bytes` };
  }

  override dispose(): void {
    this.kernel.crt.heap.release(this.block);
  }
}

const location = c.outRef(c.pointer('VOID *'));

export const declarations: Declarations = [
  declareConstants(headers, {
    PAGE_READONLY: 2,
    PAGE_READWRITE: 4,
    SHM_MAP_READ: 1,
    SHM_MAP_WRITE: 2,
    SHM_MAP_ALL_ACCESS: 3,
  }),
  declareKernelCall({
    ...NAMING_CALL,
    name: 'RtCreateSharedMemory',
    headers,
    params: { flProtect: dword, MaximumSizeHigh: dword, MaximumSizeLow: dword, lpName, location },
    body(kernel, args) {
      if (args.MaximumSizeHigh !== 0 || args.MaximumSizeLow === 0 || args.location === 0)
        throw refusal('ERROR_INVALID_PARAMETER');
      return createNamed(kernel, args.lpName, SharedMemory, () => new SharedMemory(kernel, args.MaximumSizeLow)).reveal(
        args.location,
      );
    },
  }),
  declareKernelCall({
    ...NAMING_CALL,
    name: 'RtOpenSharedMemory',
    headers,
    params: { ...OPEN_PARAMS, location },
    body(kernel, args) {
      if (args.location === 0) throw refusal('ERROR_INVALID_PARAMETER');
      return openNamed(kernel, args.lpName, SharedMemory).reveal(args.location);
    },
  }),
];
