import { alignUp } from '../../calls/c-type';
import type { Memory } from '../../machine/memory';
import { endOf, FreeRanges, type Range } from '../memory/free-ranges';

/** The size of a block's or a buffer's header, the smallest buffer, and the step of sizes and addresses. */
export const GRANULE = 16;
const SEAL = 0x9e3779b9;

/** Memory that the pool was given. `start` and `size` are the part after its header. */
export interface Chunk extends Range {
  /** As it was given. */
  given: Range;
  /** The pool asked for it, and so must give it back. */
  isBorrowed: boolean;
}

export interface PoolBuffer extends Range {
  /** What the program was given: `alloc_post` may have moved it. */
  pointer: number;
}

export const bufferSizeFor = (bytes: number): number => alignUp(Math.max(bytes, 1), GRANULE);

/**
 * Where a pool's buffers lie. The records are kept here, where no overrun can reach them; the headers in the
 * program's memory are there to show that one happened.
 */
export class Arena {
  readonly chunks = new Set<Chunk>();
  /** By `start`. */
  readonly buffers = new Map<number, PoolBuffer>();
  free = new FreeRanges();
  /** The sizes of the chunks as given, and of the buffers. */
  capacity = 0;
  bytesInUse = 0;

  constructor(private readonly memory: Memory) {}

  addChunk(given: Range, isBorrowed: boolean): void {
    const start = alignUp(given.start, GRANULE) + GRANULE;
    const chunk = { start, size: Math.floor((endOf(given) - start) / GRANULE) * GRANULE, given, isBorrowed };
    this.chunks.add(chunk);
    this.capacity += given.size;
    this.open(chunk);
  }

  overlaps(start: number, size: number): boolean {
    return [...this.chunks].some(({ given }) => given.start < start + size && start < endOf(given));
  }

  isUnused(chunk: Chunk): boolean {
    return this.free.holeAt(chunk.start)?.size === chunk.size;
  }

  /** For an unused chunk. */
  removeChunk(chunk: Chunk): void {
    this.free.take(chunk.start, chunk.size);
    this.chunks.delete(chunk);
    this.capacity -= chunk.given.size;
  }

  take(size: number, bestFit: boolean): PoolBuffer | undefined {
    const header = bestFit ? this.free.bestFit(GRANULE + size) : this.free.firstFit(GRANULE + size);
    if (header === undefined) return undefined;
    this.free.take(header, GRANULE + size);
    const buffer = { start: header + GRANULE, size, pointer: header + GRANULE };
    this.buffers.set(buffer.start, buffer);
    this.bytesInUse += size;
    this.seal(buffer);
    return buffer;
  }

  /** Says which free neighbors it was merged with. */
  release(buffer: PoolBuffer): { before: boolean; after: boolean } {
    this.buffers.delete(buffer.start);
    this.bytesInUse -= buffer.size;
    return this.free.give(buffer.start - GRANULE, GRANULE + buffer.size);
  }

  /** False, with nothing changed, when it cannot grow where it is. */
  resize(buffer: PoolBuffer, size: number): boolean {
    const growth = size - buffer.size;
    if (growth > 0 && !this.free.take(endOf(buffer), growth)) return false;
    if (growth < 0) this.free.give(buffer.start + size, -growth);
    buffer.size = size;
    this.bytesInUse += growth;
    this.seal(buffer);
    return true;
  }

  releaseAll(): void {
    this.buffers.clear();
    this.bytesInUse = 0;
    this.free = new FreeRanges();
    for (const chunk of this.chunks) this.open(chunk);
  }

  /** Whether the header before a chunk or a buffer is as it was written. */
  isIntact(range: Range): boolean {
    return headerOf(range).every((word, index) => this.memory.u32(range.start - GRANULE + index * 4) === word);
  }

  private open(chunk: Chunk): void {
    this.seal(chunk);
    this.free.give(chunk.start, chunk.size);
  }

  private seal(range: Range): void {
    headerOf(range).forEach((word, index) => this.memory.set32(range.start - GRANULE + index * 4, word));
  }
}

function headerOf({ start, size }: Range): number[] {
  return [SEAL, start, size, SEAL];
}
