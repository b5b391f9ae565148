import type { LaneState, ThreadEntry } from '../../runtime/machine/timeline-events';
import { nameOf, type History } from './history';

/** From one moment up to another, by index. One that lasts to the end has the number of moments as its `to`. */
export interface Span {
  from: number;
  to: number;
}

interface Segment extends Span {
  state: Exclude<LaneState, 'ended'>;
  waitsFor?: string;
}

interface Boost extends Span {
  priority: number;
}

export interface Lane {
  thread: number;
  name: string;
  /** Its own priority, and each that it was later given. */
  priorities: number[];
  segments: Segment[];
  /** While it ran on an inherited priority. */
  boosts: Boost[];
}

export function isInheriting({ state, priority, basePriority }: ThreadEntry): boolean {
  return state !== 'ended' && priority < basePriority;
}

function extend(lane: Lane, entry: ThreadEntry, rest: Span): void {
  const { state, waitsFor, priority, basePriority } = entry;
  if (lane.priorities.at(-1) !== basePriority) lane.priorities.push(basePriority);

  const segment = lane.segments.at(-1);
  if (segment?.state !== state || segment.waitsFor !== waitsFor) {
    if (segment?.to === rest.to) segment.to = rest.from;
    if (state !== 'ended') lane.segments.push({ ...rest, state, waitsFor });
  }

  const boost = lane.boosts.at(-1);
  if (boost?.to === rest.to) {
    if (isInheriting(entry) && boost.priority === priority) return;
    boost.to = rest.from;
  }
  if (isInheriting(entry)) lane.boosts.push({ ...rest, priority });
}

/** A lane for each thread, in order of appearance, so that changing a priority does not shuffle them. */
export function lanesOf({ moments, names }: History): Lane[] {
  const lanes = new Map<number, Lane>();
  moments.forEach(({ threads }, index) => {
    for (const [thread, entry] of threads) {
      const lane = lanes.get(thread) ?? {
        thread,
        name: nameOf(names, thread),
        priorities: [],
        segments: [],
        boosts: [],
      };
      lanes.set(thread, lane);
      extend(lane, entry, { from: index, to: moments.length });
    }
  });
  return [...lanes.values()];
}
