import { memo, useEffect, useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import { momentAt, percent, type Axis } from '../../lib/timeline/axis';
import type { History } from '../../lib/timeline/history';
import type { Lane } from '../../lib/timeline/lanes';
import type { MarkLayout } from '../../lib/timeline/mark-layout';
import { describeMark } from '../../lib/timeline/narration';
import { formatTime } from '../../lib/timeline/units';
import styles from './chart.module.css';
import { LaneName, LaneRow } from './lane-row';
import { Mark } from './marks';

/** In pixels: a row's height, and how far down it the middle of its bars is. */
const ROW = { height: 38, middle: 22 };

interface PlotProps {
  history: History;
  lanes: Lane[];
  marks: MarkLayout;
  axis: Axis;
}

const heightOf = (row: number): number => row * ROW.height + ROW.middle;

/** Everything that stays as it is while the reader scrubs. */
const Plot = memo(function Plot({ history, lanes, marks, axis }: PlotProps): ReactNode {
  const { moments, names } = history;
  const xOf = (index: number): string => percent(axis.positions[index] ?? 0);
  return (
    <>
      {axis.ticks.map((index) => (
        <div key={index} className={styles.tick} style={{ left: xOf(index) }}>
          {formatTime(moments[index]?.at ?? 0)}
        </div>
      ))}
      {marks.hasOutsideRow && <div className={styles.lane} />}
      {lanes.map((lane) => (
        <LaneRow key={lane.thread} lane={lane} axis={axis} />
      ))}
      <div className={styles.tail} style={{ left: xOf(moments.length - 1) }} />
      <svg className={styles.marks}>
        {marks.placed.map(
          ({ index, row, sent }, key) =>
            sent && (
              <line
                key={key}
                className={styles.transit}
                x1={xOf(sent.index)}
                y1={heightOf(sent.row)}
                x2={xOf(index)}
                y2={heightOf(row)}
              />
            ),
        )}
        {marks.placed.map(({ mark, index, row, toRow }, key) => (
          <Mark
            key={key}
            kind={mark.kind}
            title={describeMark(mark, names)}
            x={xOf(index)}
            y={heightOf(row)}
            toY={heightOf(toRow)}
          />
        ))}
      </svg>
    </>
  );
});

interface ChartProps extends PlotProps {
  /** The moment under the cursor. */
  index: number;
  /** Whether to keep the cursor in view. */
  followsCursor: boolean;
  onPick(index: number): void;
}

export function Chart({ index, followsCursor, onPick, ...plot }: ChartProps): ReactNode {
  const { lanes, marks, axis } = plot;
  const scroller = useRef<HTMLDivElement>(null);
  const position = axis.positions[index] ?? 0;
  useEffect(() => {
    const view = scroller.current;
    if (!view || !followsCursor) return;
    const x = position * view.scrollWidth - view.scrollLeft;
    if (x < 0 || x > view.clientWidth - 24) view.scrollLeft += x - view.clientWidth / 2;
  }, [position, followsCursor]);

  function pick({ clientX, currentTarget }: MouseEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    onPick(momentAt(axis, (clientX - left) / width));
  }

  const rowSize = { '--row-height': `${ROW.height}px`, '--row-middle': `${ROW.middle}px` } as CSSProperties;
  return (
    <div className={styles.chart} style={rowSize}>
      <div className={styles.names} aria-hidden>
        {marks.hasOutsideRow && (
          <div>
            <small>from outside</small>
          </div>
        )}
        {lanes.map((lane) => (
          <LaneName key={lane.thread} lane={lane} />
        ))}
      </div>
      <div
        ref={scroller}
        className={styles.scroller}
        tabIndex={0}
        role="img"
        aria-label="Chart of each thread’s state over time. The same story follows as text."
      >
        <div className={styles.plot} style={{ minWidth: axis.width }} onClick={pick}>
          <Plot {...plot} />
          <div className={styles.cursor} style={{ left: percent(position) }} />
        </div>
      </div>
    </div>
  );
}
