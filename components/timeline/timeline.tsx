import { memo, useMemo, useState, type ReactNode } from 'react';
import { axisOf } from '../../lib/timeline/axis';
import { historyOf, openingIndex, snapshotAt } from '../../lib/timeline/history';
import { lanesOf } from '../../lib/timeline/lanes';
import { placeMarks } from '../../lib/timeline/mark-layout';
import { narrate } from '../../lib/timeline/narration';
import { formatTime } from '../../lib/timeline/units';
import type { TimelineEntry } from '../../runtime/machine/timeline-events';
import { Chart } from './chart';
import { Legend } from './legend';
import { MemoryMap } from './memory-map';
import { Scrubber } from './scrubber';
import { StateTables } from './state-tables';
import styles from './timeline.module.css';

const LANES_DRAWN = 24;

export interface TimelineProps {
  entries: TimelineEntry[];
  /** The build's run, of which a page keeps only the start. */
  isRecorded: boolean;
}

const AsText = memo(function AsText({ times, stories }: { times: string[]; stories: string[] }): ReactNode {
  return (
    <details>
      <summary>The timeline as text</summary>
      <ol className={styles.text} tabIndex={0} aria-label="Timeline as text">
        {stories.map((story, index) => (
          <li key={index}>
            <b>{times[index]}</b> <span>{story}</span>
          </li>
        ))}
      </ol>
    </details>
  );
});

function useLayout(entries: TimelineEntry[]) {
  return useMemo(() => {
    const history = historyOf(entries);
    const { moments } = history;
    const lanes = lanesOf(history);
    const drawn = lanes.slice(0, LANES_DRAWN);
    return {
      history,
      lanes: drawn,
      marks: placeMarks(moments, drawn),
      lanesLeftOut: lanes.length - drawn.length,
      axis: axisOf(moments.map(({ at }) => at)),
      times: moments.map(({ at }) => formatTime(at)),
      stories: narrate(history),
      opening: openingIndex(moments),
      // Otherwise the memory map is all that there is to see.
      hasChart: lanes.length > 1 || moments.some(({ marks }) => marks.length > 0),
    };
  }, [entries]);
}

export function Timeline({ entries, isRecorded }: TimelineProps): ReactNode {
  const { history, lanes, marks, lanesLeftOut, axis, times, stories, opening, hasChart } = useLayout(entries);
  const { moments, names, isTruncated } = history;
  const [picked, setPicked] = useState<{ entries: TimelineEntry[]; index: number }>();
  const hasPicked = picked?.entries === entries;
  const index = hasPicked ? picked.index : opening;
  const pick = (next: number): void => setPicked({ entries, index: next });
  const snapshot = snapshotAt(moments, index);
  const time = times[index] ?? '';
  return (
    <div className={styles.timeline} role="group" aria-label="Timeline">
      <div className={styles.heading}>
        <strong>Timeline</strong>
        {hasChart && <Legend lanes={lanes} moments={moments} />}
      </div>
      {hasChart && (
        <>
          <Chart
            history={history}
            lanes={lanes}
            marks={marks}
            axis={axis}
            index={index}
            followsCursor={hasPicked}
            onPick={pick}
          />
          <p className={styles.note}>
            Virtual time, not to scale: long stretches are shortened.
            {lanesLeftOut > 0 && ` The chart has the first ${LANES_DRAWN} threads; the text has all of them.`}
          </p>
        </>
      )}
      {isTruncated && (
        <p className={styles.note}>
          The timeline stops at {times.at(-1)}
          {isRecorded ? '. Press Run to see more.' : ', where it reached its limit. The program went on.'}
        </p>
      )}
      <Scrubber index={index} count={moments.length} time={time} story={stories[index] ?? ''} onPick={pick} />
      {!hasChart && snapshot.memory && <MemoryMap areas={snapshot.memory.areas} />}
      <details open={hasChart && hasPicked}>
        <summary>The kernel at {time}</summary>
        <StateTables snapshot={snapshot} names={names} />
        {hasChart && snapshot.memory && <MemoryMap areas={snapshot.memory.areas} />}
      </details>
      <AsText times={times} stories={stories} />
    </div>
  );
}
