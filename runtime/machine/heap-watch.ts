/** Blocks begin on a multiple of this, so one mark describes that many bytes. */
const GRANULE_BITS = 3;
const GRANULE = 1 << GRANULE_BITS;
/** A mark from 1 to 7 says that only so many of the granule's bytes belong to the block. */
const MARK = { usable: 0, gap: 8, freed: 9 };

/** A `scan` is a search, as for a terminator. Its length depends on the bytes it meets, and not on a size that was passed. */
export type Access = 'read' | 'scan' | 'write';

/** A runtime call's access to heap memory outside the program's live blocks. */
export interface HeapViolation {
  /** The first byte that is outside. */
  start: number;
  end: number;
  access: Access;
  isFreed: boolean;
}

/**
 * Notices when the runtime strays outside the program's heap blocks. It only takes note, so that the call can finish
 * and the report can say how far it went.
 */
export class HeapWatch {
  private marks = new Uint8Array(0);
  private found?: HeapViolation;
  private isEnabled = false;
  private isPaused = false;

  /** Call before the first allocation. */
  enable(): void {
    this.isEnabled = true;
  }

  markUsable(address: number, length: number): void {
    this.mark(address, length, MARK.usable);
  }

  markFreed(address: number, length: number): void {
    this.mark(address, length, MARK.freed);
  }

  /** The gap may begin within a granule. */
  markGap(address: number, length: number): void {
    const used = address % GRANULE;
    this.mark(address - used, length + used, MARK.gap);
    if (used > 0) this.mark(address - used, GRANULE, used);
  }

  hasFreed(address: number, length: number): boolean {
    return this.marks.subarray(address >>> GRANULE_BITS, (address + length) >>> GRANULE_BITS).includes(MARK.freed);
  }

  note(access: Access, address: number, length: number): void {
    const { marks, found } = this;
    if (this.isPaused || marks.length === 0) return;
    const end = address + length;
    if (found?.access === access && address <= found.end && end > found.start) {
      found.end = Math.max(found.end, end);
      return;
    }
    // A bad write matters more than a bad read that came first.
    if (found && (found.access === 'write' || access !== 'write')) return;
    const last = Math.min(Math.ceil(end / GRANULE), marks.length);
    for (let granule = address >>> GRANULE_BITS; granule < last; granule++) {
      const mark = marks[granule] ?? MARK.usable;
      if (mark === MARK.usable) continue;
      const start = Math.max(address, granule * GRANULE + (mark < GRANULE ? mark : 0));
      if (start < end) this.found = { access, start, end, isFreed: mark === MARK.freed };
      return;
    }
  }

  /** What was noticed since the last time. */
  take(): HeapViolation | undefined {
    const { found } = this;
    this.found = undefined;
    return found;
  }

  putBack(violation: HeapViolation | undefined): void {
    this.found = violation;
  }

  /** Wraps code that reads memory only to display it, so that its accesses are not reported as the program's. */
  ignoring<Args extends unknown[], Result>(look: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      const wasPaused = this.isPaused;
      this.isPaused = true;
      try {
        return look(...args);
      } finally {
        this.isPaused = wasPaused;
      }
    };
  }

  private mark(address: number, length: number, mark: number): void {
    if (!this.isEnabled) return;
    const end = (address + length) >>> GRANULE_BITS;
    if (end > this.marks.length) {
      const larger = new Uint8Array(Math.ceil(end * 1.5));
      larger.set(this.marks);
      this.marks = larger;
    }
    const first = address >>> GRANULE_BITS;
    // Most blocks are small, and calling fill costs more than a few stores.
    if (end - first > 16) this.marks.fill(mark, first, end);
    else for (let granule = first; granule < end; granule++) this.marks[granule] = mark;
  }
}
