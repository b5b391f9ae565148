import { alignUp } from '../../calls/c-type';
import { LIMITS } from '../../machine/limits';
import type { MemoryEntry } from '../../machine/timeline-events';
import { kernelState, type Kernel } from '../kernel/kernel';
import { Refusal } from '../kernel/status';
import { contains, countBelow, endOf, FreeRanges, type Range } from './free-ranges';

export const PAGE_SIZE = 4096;
export const MIB = 2 ** 20;
/** For each area. The rest are drawn as one, so that showing the map takes constant time. */
const BLOCKS_SHOWN = 40;

/** The node's memory, which is the simulator's choice. The kernel allocates from these, the lowest first. */
const MANAGED_AREAS: readonly Range[] = [
  { start: 0x4000_0000, size: 8 * MIB },
  { start: 0x8000_0000, size: 24 * MIB },
  { start: 0x1_0000_0000, size: 32 * MIB },
  { start: 0x2_0000_0000, size: 48 * MIB },
];
/** Holds the program's variables, stacks and `malloc` blocks, each at its virtual address from the start. */
const PROGRAM_AREA: Range = { start: 0x1000_0000, size: LIMITS.memoryBytes };

export interface Placement {
  /** Only an area that lies wholly between the two is searched. */
  low: number;
  high: number;
  alignment: number;
}

const ANYWHERE: Placement = { low: 0, high: Infinity, alignment: PAGE_SIZE };

/** Contiguous pages. `start` is physical. */
export interface Block extends Range {
  label: string;
  /** The virtual address, which is the same in every process. */
  address: number;
  /** The machine's block that holds the bytes. It outlives the pages for as long as a mapping refers to it. */
  storage: number;
  references: number;
}

interface Area extends Range {
  free: FreeRanges;
  /** In address order. */
  blocks: Block[];
}

/** The numbers of the pages that a range touches. */
export function pagesOf(address: number, size: number): number[] {
  const first = Math.floor(address / PAGE_SIZE);
  return Array.from({ length: Math.ceil((address + size) / PAGE_SIZE) - first }, (_, index) => first + index);
}

function shownBlocks({ blocks }: Area): MemoryEntry['areas'][number]['used'] {
  const shown = blocks.slice(0, BLOCKS_SHOWN).map(({ start, size, label }) => ({ start, size, label }));
  const [next, last] = [blocks[BLOCKS_SHOWN], blocks.at(-1)];
  if (!next || !last) return shown;
  const label = `${blocks.length - BLOCKS_SHOWN} more, with any gaps between them`;
  return [...shown, { start: next.start, size: endOf(last) - next.start, label }];
}

class PhysicalMemory {
  private readonly areas = MANAGED_AREAS.map((area): Area => ({ ...area, free: new FreeRanges(area), blocks: [] }));
  private readonly byVirtualPage = new Map<number, Block>();

  constructor(private readonly kernel: Kernel) {
    this.show();
  }

  /** Zeroed pages, or `E_MEM`. The timeline shows the label. */
  allocate(bytes: number, label: string, { low, high, alignment } = ANYWHERE): Block {
    const size = alignUp(Math.max(bytes, 1), PAGE_SIZE);
    for (const area of this.areas) {
      const start = area.start >= low && endOf(area) <= high ? area.free.firstFit(size, alignment) : undefined;
      if (start === undefined) continue;
      const storage = this.kernel.crt.heap.allocate(size + PAGE_SIZE, 'runtime');
      if (storage === 0) break;
      const block = { start, size, label, storage, address: alignUp(storage, PAGE_SIZE), references: 1 };
      this.kernel.memory.fill(block.address, size, 0);
      area.free.take(start, size);
      area.blocks.splice(countBelow(area.blocks, start), 0, block);
      for (const page of pagesOf(block.address, size)) this.byVirtualPage.set(page, block);
      this.show();
      return block;
    }
    throw new Refusal('E_MEM');
  }

  free(block: Block): void {
    const area = this.areas.find((candidate) => contains(candidate, block.start));
    area?.blocks.splice(countBelow(area.blocks, block.start), 1);
    area?.free.give(block.start, block.size);
    this.dropReference(block);
    this.show();
  }

  dropReference(block: Block): void {
    if (--block.references > 0) return;
    for (const page of pagesOf(block.address, block.size)) this.byVirtualPage.delete(page);
    this.kernel.crt.heap.release(block.storage);
  }

  blockAt(address: number): Block | undefined {
    return this.byVirtualPage.get(Math.floor(address / PAGE_SIZE));
  }

  /** Undefined unless the whole range is valid and physically contiguous. */
  physicalAddressOf(address: number, size: number): number | undefined {
    if (!this.kernel.memory.isReadable(address, size)) return undefined;
    const block = this.blockAt(address);
    if (pagesOf(address, size).some((page) => this.byVirtualPage.get(page) !== block)) return undefined;
    return block ? block.start + address - block.address : PROGRAM_AREA.start + address;
  }

  /** Undefined unless the whole range lies in one allocated block, or in the program's own memory. */
  virtualAddressOf(start: number, size: number): number | undefined {
    const blocks = this.areas.find((area) => contains(area, start))?.blocks ?? [];
    const block = blocks[countBelow(blocks, start + 1) - 1];
    const address = block ? block.address + start - block.start : start - PROGRAM_AREA.start;
    return this.physicalAddressOf(address, size) === start ? address : undefined;
  }

  private show(): void {
    const areas = this.areas.map((area, index) => {
      return { name: `Area ${index + 1}`, start: area.start, size: area.size, used: shownBlocks(area) };
    });
    this.kernel.timeline.show('memory', { kind: 'memory', areas });
  }
}

export const physicalMemoryOf = kernelState((kernel) => new PhysicalMemory(kernel));
