import { alignUp } from '../../calls/c-type';
import { kernelState, type Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import type { RtProcess } from '../kernel/rt-process';
import { Refusal } from '../kernel/status';
import { MIB, PAGE_SIZE, pagesOf, physicalMemoryOf, type Block, type Placement } from './physical-memory';

/** What one process may have allocated and mapped at a time: the simulator's choice. */
export const VIRTUAL_SEGMENT_SIZE = 64 * MIB;

/** Pages that a process has allocated, or has mapped. */
interface View {
  pages: number[];
  block?: Block;
  isMapping: boolean;
}

/** A process's allocations and mappings, which go when it does. */
export class AddressSpace extends KernelObject {
  readonly type = 'virtual segment';
  private readonly physical = physicalMemoryOf(this.kernel);
  /** Oldest first. A mapping has the address of what it maps, so one page can be in several views. */
  private readonly viewsByPage = new Map<number, View[]>();
  private used = 0;

  override get label(): string {
    return `virtual segment of ${this.owner?.label}`;
  }

  /** The address of new zeroed pages. Refuses with `E_PARAM`, `E_VMEM` or `E_MEM`. */
  allocate(size: number, label: string, placement?: Placement): number {
    if (size === 0 || size > VIRTUAL_SEGMENT_SIZE) throw new Refusal('E_PARAM');
    this.checkRoom(alignUp(size, PAGE_SIZE));
    const block = this.physical.allocate(size, label, placement);
    this.add({ pages: pagesOf(block.address, block.size), block, isMapping: false });
    return block.address;
  }

  /** Maps the pages that a range touches, and returns its address. Refuses with `E_VMEM`. */
  map(address: number, size: number): number {
    this.checkRoom(alignUp((address % PAGE_SIZE) + size, PAGE_SIZE));
    const block = this.physical.blockAt(address);
    if (block) block.references++;
    this.add({ pages: pagesOf(address, size), block, isMapping: true });
    return address;
  }

  holds(address: number): boolean {
    return this.viewAt(address) !== undefined;
  }

  /** Ends the newest allocation or mapping that holds the address, and returns its size. */
  free(address: number): number {
    const view = this.viewAt(address);
    if (!view) throw new Refusal(this.kernel.memory.isReadable(address, 1) ? 'E_NOT_ALLOCATED' : 'E_BAD_ADDR');
    this.remove(view);
    return view.pages.length * PAGE_SIZE;
  }

  override describe(): Record<string, string> {
    return { 'allocated and mapped': `${this.used / 1024} KiB of ${VIRTUAL_SEGMENT_SIZE / MIB} MiB` };
  }

  override dispose(): void {
    for (const view of new Set([...this.viewsByPage.values()].flat())) this.remove(view);
  }

  private viewAt(address: number): View | undefined {
    return this.viewsByPage.get(Math.floor(address / PAGE_SIZE))?.at(-1);
  }

  private checkRoom(size: number): void {
    if (this.used + size > VIRTUAL_SEGMENT_SIZE) throw new Refusal('E_VMEM');
  }

  private add(view: View): void {
    for (const page of view.pages) {
      const views = this.viewsByPage.get(page) ?? [];
      views.push(view);
      this.viewsByPage.set(page, views);
    }
    this.used += view.pages.length * PAGE_SIZE;
  }

  private remove(view: View): void {
    for (const page of view.pages) {
      const views = this.viewsByPage.get(page) ?? [];
      views.splice(views.lastIndexOf(view), 1);
    }
    this.used -= view.pages.length * PAGE_SIZE;
    if (!view.block) return;
    if (view.isMapping) this.physical.dropReference(view.block);
    else this.physical.free(view.block);
  }
}

const spaces = kernelState(() => new Map<RtProcess, AddressSpace>());

export function addressSpaceOf(kernel: Kernel, process = kernel.process): AddressSpace {
  const space = spaces(kernel).get(process) ?? kernel.objects.addWithoutHandle(new AddressSpace(kernel), process);
  spaces(kernel).set(process, space);
  return space;
}
