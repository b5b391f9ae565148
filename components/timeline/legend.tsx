import { memo, type ReactNode } from 'react';
import type { Moment } from '../../lib/timeline/history';
import type { Lane } from '../../lib/timeline/lanes';
import { isReceipt } from '../../lib/timeline/mark-layout';
import styles from './chart.module.css';
import { MarkShape } from './marks';

const SPANS = {
  running: 'running',
  ready: 'ready',
  waiting: 'blocked',
  suspended: 'suspended',
  inherited: 'inherited priority',
};
const MARKS = ['message', 'interrupt', 'notification'] as const;

/** Explains only what this chart has. */
export const Legend = memo(function Legend({ lanes, moments }: { lanes: Lane[]; moments: Moment[] }): ReactNode {
  const used = new Set<string>([
    ...lanes.flatMap(({ segments }) => segments.map(({ state }) => state)),
    ...lanes.flatMap(({ boosts }) => boosts.map(() => 'inherited')),
    ...moments.flatMap(({ marks }) => marks.map(({ kind }) => kind)),
  ]);
  return (
    <div className={styles.legend} aria-hidden>
      {Object.entries(SPANS)
        .filter(([span]) => used.has(span))
        .map(([span, label]) => (
          <span key={span}>
            <i data-span={span} /> {label}
          </span>
        ))}
      {MARKS.filter((kind) => used.has(kind)).map((kind) => (
        <span key={kind}>
          <svg viewBox="-8 -8 16 16" className={styles.mark} data-kind={kind}>
            <MarkShape kind={kind} />
          </svg>{' '}
          {kind}
        </span>
      ))}
      {moments.some(({ marks }) => marks.some(isReceipt)) && (
        <span>
          <svg viewBox="0 0 14 14">
            <path className={styles.transit} d="M0 2l14 10" />
          </svg>{' '}
          queued
        </span>
      )}
    </div>
  );
});
