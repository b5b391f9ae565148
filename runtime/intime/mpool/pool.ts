import { alignUp, load } from '../../calls/c-type';
import { narrow } from '../../calls/chars';
import { EEXIST, EINVAL, ENOMEM, ENOSPC } from '../../crt/errno/codes';
import { castToPointer } from '../../machine/data-model';
import { hex32 } from '../../machine/faults';
import type { Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import { Lock } from '../kernel/lock';
import { Refusal } from '../kernel/status';
import { addressSpaceOf } from '../memory/address-space';
import { allocateUninitialized } from '../memory/allocate';
import { PAGE_SIZE } from '../memory/physical-memory';
import { Arena, GRANULE, type Chunk, type PoolBuffer } from './arena';
import { CONFIG_TAG, configType, LONG_MAX, POOL_FLAGS, PoolError, zeroCounters } from './types';
import type { Config, HandlerName, Stats } from './types';

/** A memory pool: its configuration, its statistics, and how it gets and returns chunks. */
export class Pool extends KernelObject {
  readonly type = 'memory pool';
  /** The `MPOOL`. It is never reused, so that a deleted pool is still recognized. */
  readonly address = this.kernel.crt.heap.allocateInternal(4);
  readonly arena = new Arena(this.kernel.memory);
  /** The buffers that `alloc_post` moved, by the pointer that the program has. */
  readonly moved = new Map<number, PoolBuffer>();
  readonly lock: Lock = new Lock(this.kernel, this, { byPriority: true, protectsOwner: false });
  override readonly queue = this.lock.queue;
  counters = zeroCounters();
  private mostPages = 0;

  /**
   * @param limit In bytes; 0 for none.
   * @param process It owns the pool and supplies its pages.
   */
  constructor(
    kernel: Kernel,
    public config: Config,
    private readonly limit: number,
    private readonly isDynamic: boolean,
    readonly process = kernel.process,
  ) {
    super(kernel);
    this.name = `MPOOL-${hex32(this.address).slice(2)}`;
  }

  get stats(): Stats {
    return {
      blk_size: this.config.blk_size,
      page_size: PAGE_SIZE,
      max_pool_size: this.limit,
      pages_alloced: this.pages,
      pages_highwater: this.mostPages,
      ttl_bytes_alloced: this.arena.bytesInUse,
      alloced_buffers: this.arena.buffers.size,
      ...this.counters,
    };
  }

  private get pages(): number {
    return Math.floor(this.arena.capacity / PAGE_SIZE);
  }

  has(flag: keyof typeof POOL_FLAGS): boolean {
    return (this.config.flags & POOL_FLAGS[flag]) !== 0;
  }

  configure(address: number): void {
    const config = address === 0 ? undefined : load(this.kernel.memory, configType, address);
    if (config?.tag !== CONFIG_TAG || config.blk_size === 0) throw new PoolError(EINVAL);
    this.config = config;
  }

  /** Calls a handler, if it is set, with the pool and the arguments. A string lasts until the handler returns. */
  notify(handler: HandlerName, ...args: (number | string)[]): number | undefined {
    if (this.config[handler] === 0) return undefined;
    const { crt } = this.kernel;
    const strings: number[] = [];
    const values = args.map((value) => {
      if (typeof value === 'number') return value;
      const address = crt.heap.allocateInternal(value.length + 1);
      narrow.writeString(crt.memory, address, value);
      strings.push(address);
      return address;
    });
    try {
      return this.call(handler, this.address, ...values);
    } finally {
      for (const address of strings) crt.heap.release(address);
    }
  }

  addChunk(start: number, size: number, isBorrowed: boolean): void {
    this.kernel.memory.writableBytes(start, size);
    this.arena.addChunk({ start, size }, isBorrowed);
    this.mostPages = Math.max(this.mostPages, this.pages);
  }

  /** Gets a chunk with room for a buffer: whole blocks, or as many pages as the limit leaves. */
  grow(bufferSize: number): void {
    const needed = bufferSize + 2 * GRANULE;
    const room = Math.floor(((this.limit || LONG_MAX) - this.arena.capacity) / PAGE_SIZE) * PAGE_SIZE;
    if (!this.isDynamic || needed > room) throw new PoolError(ENOSPC);
    // A chunk from a handler may not be aligned, which costs one more granule.
    const slack = this.config.getchunk ? GRANULE : 0;
    const size = Math.min(alignUp(needed + slack, this.config.blk_size * PAGE_SIZE), room);
    const start = this.config.getchunk ? this.call('getchunk', size) : this.allocatePages(size);
    if (start === 0) throw new PoolError(ENOMEM);
    if (this.config.getchunk && this.arena.overlaps(start, size)) throw new PoolError(EINVAL);
    this.addChunk(start, size, true);
    this.counters.ttl_blk_alloc_ops++;
  }

  /** Gives back each borrowed chunk that holds no buffer. */
  compact(): void {
    for (const chunk of this.arena.chunks) if (chunk.isBorrowed && this.arena.isUnused(chunk)) this.giveBack(chunk);
  }

  /** Voids every buffer and the statistics. */
  reset(): void {
    this.arena.releaseAll();
    this.moved.clear();
    this.counters = zeroCounters();
    this.mostPages = this.pages;
  }

  override describe(): Record<string, string> {
    const { buffers, bytesInUse, capacity } = this.arena;
    return { buffers: String(buffers.size), 'in use': `${bytesInUse} of ${capacity} bytes` };
  }

  private call(handler: HandlerName, ...args: number[]): number {
    const result = castToPointer(this.kernel.crt.call(this.config[handler], ...args));
    if (this.isDeleted) throw new PoolError(EEXIST);
    return result;
  }

  private allocatePages(size: number): number {
    try {
      return allocateUninitialized(this.kernel, size, this.label, undefined, this.process);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new PoolError(error.status.name === 'E_MEM' ? ENOMEM : ENOSPC);
    }
  }

  private giveBack(chunk: Chunk): void {
    this.arena.removeChunk(chunk);
    this.counters.ttl_blk_free_ops++;
    const space = addressSpaceOf(this.kernel, this.process);
    if (this.config.putchunk) this.call('putchunk', chunk.given.start);
    else if (space.holds(chunk.given.start)) space.free(chunk.given.start);
  }
}
