import { alignUp } from '../../calls/c-type';

export interface Range {
  start: number;
  size: number;
}

export const endOf = ({ start, size }: Range): number => start + size;

export function contains(outer: Range, start: number, size = 1): boolean {
  return start >= outer.start && start + size <= endOf(outer);
}

/** How many of the ranges, which are in address order, start below the address. */
export function countBelow(ranges: readonly Range[], address: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.start ?? Infinity) < address) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Free space in address order, so that first fit and best fit mean what they say. */
export class FreeRanges {
  readonly holes: Range[] = [];
  /** Free bytes. */
  total = 0;

  constructor(initial?: Range) {
    if (initial) this.give(initial.start, initial.size);
  }

  get largest(): number {
    return this.holes.reduce((most, { size }) => Math.max(most, size), 0);
  }

  /** The lowest address with room. */
  firstFit(size: number, alignment = 1): number | undefined {
    const hole = this.holes.find((candidate) => contains(candidate, alignUp(candidate.start, alignment), size));
    return hole && alignUp(hole.start, alignment);
  }

  /** The start of the smallest hole with room; the lowest among equals. */
  bestFit(size: number): number | undefined {
    let best: Range | undefined;
    for (const hole of this.holes) {
      if (hole.size === size) return hole.start;
      if (hole.size > size && hole.size < (best?.size ?? Infinity)) best = hole;
    }
    return best?.start;
  }

  holeAt(address: number): Range | undefined {
    const hole = this.holes[countBelow(this.holes, address + 1) - 1];
    return hole && contains(hole, address) ? hole : undefined;
  }

  /** False, with nothing changed, unless the whole range is free. */
  take(start: number, size: number): boolean {
    const hole = this.holeAt(start);
    if (!hole || !contains(hole, start, size)) return false;
    const rest = [
      { start: hole.start, size: start - hole.start },
      { start: start + size, size: endOf(hole) - start - size },
    ];
    this.holes.splice(countBelow(this.holes, hole.start), 1, ...rest.filter((part) => part.size > 0));
    this.total -= size;
    return true;
  }

  /** Says which neighbors the range was merged with. */
  give(start: number, size: number): { before: boolean; after: boolean } {
    const [before, after] = [this.holeAt(start - 1), this.holeAt(start + size)];
    const merged = { start: before?.start ?? start, size: (before?.size ?? 0) + size + (after?.size ?? 0) };
    const joined = { before: before !== undefined, after: after !== undefined };
    this.holes.splice(countBelow(this.holes, merged.start), Number(joined.before) + Number(joined.after), merged);
    this.total += size;
    return joined;
  }
}
