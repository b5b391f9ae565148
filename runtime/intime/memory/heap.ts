import { alignUp } from '../../calls/c-type';
import type { Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import { Refusal } from '../kernel/status';
import { FreeRanges } from './free-ranges';
import { physicalMemoryOf, type Block } from './physical-memory';

const HEAP_OVERHEAD = 28;
const BUFFER_OVERHEAD = 8;
/** The simulator's choice. */
const GRANULE = 4;

/** A heap object: what `CreateRtHeap` makes, and what a port takes its receive buffers from. */
export class RtHeap extends KernelObject {
  readonly type = 'heap';
  readonly free: FreeRanges;
  private readonly block: Block;
  private readonly sizes = new Map<number, number>();

  /** Use `createHeap`, which also gives it a handle. */
  constructor(
    kernel: Kernel,
    readonly size: number,
  ) {
    super(kernel);
    if (size <= HEAP_OVERHEAD) throw new Refusal('E_PARAM');
    this.block = physicalMemoryOf(kernel).allocate(size, 'heap');
    this.free = new FreeRanges({ start: this.block.address + HEAP_OVERHEAD, size: size - HEAP_OVERHEAD });
  }

  /** A buffer's address, or 0 when there is no room. */
  request(bytes: number): number {
    const size = alignUp(Math.max(bytes, 1), GRANULE);
    const start = this.free.firstFit(BUFFER_OVERHEAD + size);
    if (start === undefined) return 0;
    this.free.take(start, BUFFER_OVERHEAD + size);
    this.sizes.set(start + BUFFER_OVERHEAD, size);
    return start + BUFFER_OVERHEAD;
  }

  /** Whether one of its buffers starts at the address. */
  owns(address: number): boolean {
    return this.sizes.has(address);
  }

  /** Refuses with `E_PARAM` unless it `owns` the address. */
  sizeOf(address: number): number {
    const size = this.sizes.get(address);
    if (size === undefined) throw new Refusal('E_PARAM');
    return size;
  }

  /** Refuses with `E_PARAM` unless it `owns` the address. */
  release(address: number): void {
    this.free.give(address - BUFFER_OVERHEAD, BUFFER_OVERHEAD + this.sizeOf(address));
    this.sizes.delete(address);
  }

  override describe(): Record<string, string> {
    return { available: `${this.free.total} of ${this.size} bytes`, buffers: String(this.sizes.size) };
  }

  override dispose(): void {
    physicalMemoryOf(this.kernel).free(this.block);
  }
}

export function createHeap(kernel: Kernel, size: number, owner = kernel.process): RtHeap {
  kernel.objects.checkRoom(owner);
  return kernel.objects.add(new RtHeap(kernel, size), owner);
}
