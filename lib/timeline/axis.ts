/** The chart is never drawn narrower than this; it scrolls instead. All lengths are CSS pixels. */
const NARROWEST_CHART = 520;
/** The shortest step, and what each doubling of a step's duration adds to it. */
const STEP = { least: 6, perDoubling: 1.25 };
/** Shared among the steps in proportion to their durations, so that 100 ms looks far longer than 10 ms. */
const PROPORTIONAL_LENGTH = 240;
/** Room for the last moment's label and the state that it left. */
const TAIL = 72;
export const TICK_SPACING = 68;

export interface Axis {
  /** The chart's least width. It stretches to fill a wider place. */
  width: number;
  /** Where each moment lies, from 0 to below 1. */
  positions: number[];
  /** The moments that are labeled with their time, in order. */
  ticks: number[];
}

/** Labels the start, then the ends of the longest waits first: those are the times that a reader looks for. */
function chooseTicks(times: number[], offsets: number[]): number[] {
  const waitBefore = (index: number): number => (times[index] ?? 0) - (times[index - 1] ?? -Infinity);
  const candidates = times.map((_, index) => index).filter((index) => waitBefore(index) > 0);
  const ticks: number[] = [];
  for (const index of candidates.sort((a, b) => waitBefore(b) - waitBefore(a))) {
    const isClear = (tick: number): boolean => Math.abs((offsets[tick] ?? 0) - (offsets[index] ?? 0)) >= TICK_SPACING;
    if (ticks.every(isClear)) ticks.push(index);
  }
  return ticks.sort((a, b) => a - b);
}

/** Every step has a least length, and more by the logarithm of its duration: a 5 µs call stays visible beside a 1 s sleep. */
export function axisOf(times: number[]): Axis {
  let length = 0;
  const runTime = (times.at(-1) ?? 0) - (times[0] ?? 0) || 1;
  const lengthOf = (duration: number): number =>
    STEP.least + STEP.perDoubling * Math.log2(1 + duration / 10) + (PROPORTIONAL_LENGTH * duration) / runTime;
  const offsets = times.map((time, index) => (index === 0 ? 0 : (length += lengthOf(time - (times[index - 1] ?? 0)))));
  const width = Math.ceil(Math.max(length + TAIL, NARROWEST_CHART));
  const drawnAt = offsets.map((offset) => (offset / (length || 1)) * (width - TAIL));
  return { width, positions: drawnAt.map((x) => x / width), ticks: chooseTicks(times, drawnAt) };
}

/** The moment whose state is drawn at a position. */
export function momentAt({ positions }: Axis, position: number): number {
  return Math.max(
    0,
    positions.findLastIndex((start) => start <= position),
  );
}

export function percent(fraction: number): string {
  return `${Number((fraction * 100).toFixed(3))}%`;
}
