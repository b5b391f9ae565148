// Apart from the widget, so that a page loads that only when it has something to draw.
import type { TimelineEntry } from '../../runtime/machine/timeline-events';

/** False for a program whose one thread only makes calls: the call list tells that story better. */
export function isWorthShowing(entries: TimelineEntry[]): boolean {
  const threads = new Set<number>();
  return entries.some((entry) => {
    if (entry.kind === 'thread') return threads.add(entry.thread).size > 1;
    if (entry.kind === 'memory') return entry.areas.some(({ used }) => used.length > 0);
    return entry.kind !== 'object' && entry.kind !== 'truncated';
  });
}

/** As much of a timeline as fits in `characters` of JSON, or nothing if that would not be shown. */
export function excerptOf(entries: TimelineEntry[], characters: number): TimelineEntry[] | undefined {
  let size = 0;
  const cut = entries.find((entry) => (size += JSON.stringify(entry).length) > characters);
  // The cut comes between two times, since half of a thread switch would show two threads running.
  const kept: TimelineEntry[] = cut
    ? [...entries.filter(({ at }) => at < cut.at), { kind: 'truncated', at: cut.at }]
    : entries;
  return isWorthShowing(kept) ? kept : undefined;
}
