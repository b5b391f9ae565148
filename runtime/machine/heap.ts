import { limitReached } from './faults';
import { FreeList } from './free-list';
import { LIMITS, NULL_GUARD_BYTES } from './limits';
import type { Memory } from './memory';

/** What the heap of 32-bit Windows guarantees. */
const ALIGNMENT = 8;
/** Windows keeps a header before each block; the same gap keeps a small overrun out of the next block. */
const GAP_BYTES = 8;
/** Written at the start of each gap, so that an overrun shows as a damaged header would. */
const SEAL = 0x8c00a5e3;

export interface HeapBlock {
  readonly address: number;
  /** The size that was asked for. */
  size: number;
  /** Blocks that the runtime keeps for itself are hidden from heap walks and leak reports. */
  readonly owner: 'program' | 'runtime';
  /** The source line that allocated it. */
  readonly line?: number;
}

function footprint(size: number): number {
  return Math.ceil(Math.max(size, 1) / ALIGNMENT) * ALIGNMENT + GAP_BYTES;
}

/** The process heap. Its records live outside the program's memory, where no overrun can damage them. */
export class Heap {
  private readonly live = new Map<number, HeapBlock>();
  private readonly holes = new FreeList();
  private top = NULL_GUARD_BYTES;

  constructor(
    private readonly memory: Memory,
    private readonly currentLine: () => number | undefined = () => undefined,
  ) {}

  /** Called once, before any allocation, with the end of the program's static data. */
  startAt(address: number): void {
    this.top = address + footprint(0);
  }

  /** An uninitialized block, or 0 when memory is exhausted. */
  allocate(size: number, owner: HeapBlock['owner'] = 'program'): number {
    const length = footprint(size);
    const address = this.holes.take(length) ?? this.extend(length);
    if (address === 0) return 0;
    this.live.set(address, { address, size, owner, line: this.currentLine() });
    this.memory.set32(address + length - GAP_BYTES, SEAL);
    return address;
  }

  /** A zeroed block for the runtime's own use, such as a static buffer. */
  allocateInternal(size: number): number {
    const address = this.allocate(size, 'runtime');
    if (address === 0) {
      throw limitReached('Memory limit reached', `A run may use ${LIMITS.memoryBytes / 2 ** 20} MiB of memory.`);
    }
    this.memory.fill(address, size, 0);
    return address;
  }

  /** The live block that starts at exactly this address. */
  blockAt(address: number): HeapBlock | undefined {
    return this.live.get(address);
  }

  /** The live blocks, oldest first. */
  blocks(): IterableIterator<HeapBlock> {
    return this.live.values();
  }

  /** False when no live block starts at the address. */
  release(address: number): boolean {
    const block = this.live.get(address);
    if (!block) return false;
    this.live.delete(address);
    this.giveBack(address, footprint(block.size));
    return true;
  }

  /** False, with nothing changed, when the block cannot grow where it is. */
  resizeInPlace(block: HeapBlock, size: number): boolean {
    const end = block.address + footprint(block.size);
    const growth = footprint(size) - footprint(block.size);
    if (growth > 0 && !(end === this.top ? this.extend(growth) !== 0 : this.holes.takeAt(end, growth))) return false;
    if (growth < 0) this.giveBack(end + growth, -growth);
    block.size = size;
    this.memory.set32(end + growth - GAP_BYTES, SEAL);
    return true;
  }

  /** False once the program has written into the gap after a live block. */
  isIntact(): boolean {
    return [...this.live.values()].every(
      ({ address, size }) => this.memory.u32(address + footprint(size) - GAP_BYTES) === SEAL,
    );
  }

  private extend(length: number): number {
    if (!this.memory.reserve(this.top + length)) return 0;
    this.top += length;
    return this.top - length;
  }

  private giveBack(address: number, length: number): void {
    const hole = this.holes.add(address, length);
    if (hole.end !== this.top) return;
    this.holes.takeAt(hole.start, hole.end - hole.start);
    this.top = hole.start;
  }
}
