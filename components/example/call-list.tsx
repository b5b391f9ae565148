import { memo, type ReactNode } from 'react';
import { describeStatus } from '../../lib/example/describe-end';
import { errnoName } from '../../runtime/crt/errno/codes';
import type { CallEvent } from '../../runtime/machine/events';
import styles from '../ui/output.module.css';

function Call({ call, showThread }: { call: CallEvent; showThread: boolean }): ReactNode {
  const { name, args, result, outputs, errnoBefore, errno, invalidParameter, status, depth, thread, line } = call;
  const shownErrno = (value: number): string => errnoName(value) ?? String(value);
  return (
    <li data-line={line} style={depth > 0 ? { paddingLeft: `${depth * 1.25}rem` } : undefined}>
      {showThread && <span className={styles.effect}>thread {thread} </span>}
      <b>{name}</b>({args.join(', ')}){result !== null && <span className={styles.result}> → {result}</span>}
      {Object.entries(outputs).map(([label, value]) => (
        <span key={label} className={styles.effect}>
          {label} = {value}
        </span>
      ))}
      {errno !== errnoBefore && (
        <span className={styles.problem}>
          errno {shownErrno(errnoBefore)} → {shownErrno(errno)}
        </span>
      )}
      {status && <span className={styles.problem}>status {describeStatus(status)}</span>}
      {invalidParameter && <span className={styles.problem}>invalid parameter: {invalidParameter}</span>}
    </li>
  );
}

interface CallListProps {
  calls: CallEvent[];
  counts: Record<string, number>;
  initiallyOpen: boolean;
}

/** Remembered, because the example is drawn again for each key typed in its editor. */
export const CallList = memo(function CallList({ calls, counts, initiallyOpen }: CallListProps): ReactNode {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  if (total === 0) return null;
  const showThreads = calls.some(({ thread }) => thread !== 1);
  return (
    <details className={styles.calls} open={initiallyOpen}>
      <summary>
        {total.toLocaleString('en')} {total === 1 ? 'call' : 'calls'} into the library
        {total > calls.length && `, the first ${calls.length.toLocaleString('en')} listed`}
      </summary>
      <ol tabIndex={0} aria-label="Calls">
        {calls.map((call) => (
          <Call key={call.sequence} call={call} showThread={showThreads} />
        ))}
      </ol>
    </details>
  );
});
