import type { MemoryEntry } from '../../runtime/machine/timeline-events';

export type Area = MemoryEntry['areas'][number];

export interface Stretch {
  start: number;
  size: number;
  /** Absent where the memory is free. */
  label?: string;
}

/** An area from end to end, as used and free stretches. */
export function stretchesOf(area: Area): Stretch[] {
  const stretches: Stretch[] = [];
  let reached = area.start;
  const add = (start: number, size: number, label?: string): void => {
    if (size <= 0) return;
    stretches.push({ start, size, label });
    reached = Math.max(reached, start + size);
  };
  for (const { start, size, label } of area.used.toSorted((a, b) => a.start - b.start)) {
    add(reached, start - reached);
    add(start, size, label);
  }
  add(reached, area.start + area.size - reached);
  return stretches;
}
