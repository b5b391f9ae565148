import type { CSSProperties, ReactNode } from 'react';
import { percent, type Axis } from '../../lib/timeline/axis';
import type { Lane, Span } from '../../lib/timeline/lanes';
import styles from './chart.module.css';

/** The widths in pixels from which a span has room for its words. */
const ROOM_FOR = { briefReason: 38, reason: 110, priority: 34 };

/** Where room is short, an object's name says more than its type. */
function reasonFor(waitsFor: string, room: number): string {
  const name = room < ROOM_FOR.reason ? /"[^"]+"/.exec(waitsFor)?.[0] : undefined;
  return name ?? waitsFor.replace(/^the end of its /, '');
}

export function LaneName({ lane: { name, priorities } }: { lane: Lane }): ReactNode {
  const shown = priorities.length > 2 ? `${priorities[0]}…${priorities.at(-1)}` : priorities.join(' → ');
  return (
    <div title={`${name}, priority ${priorities.join(', then ')}`}>
      <b>{name}</b>
      <small>{priorities.length > 1 ? shown : `priority ${shown}`}</small>
    </div>
  );
}

export function LaneRow({ lane, axis: { positions, width } }: { lane: Lane; axis: Axis }): ReactNode {
  const share = ({ from, to }: Span): number => (positions[to] ?? 1) - (positions[from] ?? 0);
  const place = (span: Span): CSSProperties => ({
    left: percent(positions[span.from] ?? 0),
    width: percent(share(span)),
  });
  return (
    <div className={styles.lane} data-lane={lane.name}>
      {lane.segments.map((segment) => (
        <div
          key={segment.from}
          data-span={segment.state}
          style={place(segment)}
          title={segment.waitsFor ? `waits for ${segment.waitsFor}` : segment.state}
        >
          {segment.waitsFor && share(segment) * width >= ROOM_FOR.briefReason && (
            <span>{reasonFor(segment.waitsFor, share(segment) * width)}</span>
          )}
        </div>
      ))}
      {lane.boosts.map((boost) => (
        <div key={boost.from} data-span="inherited" style={place(boost)} title={`inherits priority ${boost.priority}`}>
          {share(boost) * width >= ROOM_FOR.priority && `↑${boost.priority}`}
        </div>
      ))}
    </div>
  );
}
