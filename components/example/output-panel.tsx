import { useState, type ReactNode } from 'react';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import { useIsInteractive } from '../site/use-is-interactive';
import { LazyTimeline } from '../timeline/lazy-timeline';
import { isWorthShowing } from '../timeline/worth-showing';
import { CallList } from './call-list';
import { ClockNote } from './clock-note';
import { EndStatus, FaultReport } from './end-report';
import styles from './output.module.css';
import { Printed } from './printed';
import { useLazy } from './use-lazy';
import type { RunState } from './use-run';

const loadInspector = () => import('../inspector/inspector');

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}

export function Progress({ phase, progress }: RunState): ReactNode {
  if (phase !== 'compiling') return null;
  if (progress?.type !== 'downloading' || progress.loaded >= progress.total) {
    return <p className={styles.quiet}>{progress?.type === 'compiling' ? 'Compiling…' : 'Starting the compiler…'}</p>;
  }
  return (
    <div className={styles.progress}>
      <progress aria-label="Compiler download" value={progress.loaded} max={progress.total} />
      <span>
        Downloading the compiler: {megabytes(progress.loaded)} of {megabytes(progress.total)} MB. It is kept for next
        time.
      </span>
    </div>
  );
}

export function Diagnostics({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  return diagnostics.map(({ severity, message, line, detail }, index) => (
    <details key={index} className={`${styles.diagnostic} ${styles[severity]}`}>
      <summary>
        <strong>
          {severity === 'error' ? 'Error' : 'Warning'}
          {line !== undefined && ` on line ${line}`}:
        </strong>{' '}
        {message}
      </summary>
      <pre tabIndex={0}>{detail}</pre>
    </details>
  ));
}

function headline({ phase, result, failure }: RunState, isStale: boolean): string {
  if (isStale) return 'Press Run to see the result';
  if (phase === 'idle') return result ? 'Recorded when this page was built' : '';
  if (phase !== 'done') return phase === 'compiling' ? 'Compiling' : 'Running';
  if (failure) return 'Not run';
  return result?.transcript ? 'Ran in your browser' : 'Did not compile';
}

interface OutputPanelProps {
  state: RunState;
  /** The code has changed since this result. */
  isStale: boolean;
  expanded: boolean;
  onRun(): void;
  onRealTime(): void;
}

export function OutputPanel({ state, isStale, expanded, onRun, onRealTime }: OutputPanelProps): ReactNode {
  // The recorded result belongs to the original code alone. A reader's own last result stays, to compare with.
  const result = isStale && state.phase === 'idle' ? undefined : state.result;
  const { output = [], calls = [], timeline, end } = result?.transcript ?? {};
  const [isInspecting, setIsInspecting] = useState(false);
  const inspector = useLazy(loadInspector, isInspecting);
  const isInteractive = useIsInteractive();
  const isRecorded = state.phase === 'idle';
  // A recorded result has no detail, so going back to one closes the inspector.
  if (isInspecting && isRecorded) setIsInspecting(false);
  const hasNothingToInspect = !end && (isRecorded ? !isStale : state.phase === 'done');
  const showsInspector = isInspecting && typeof inspector === 'object';

  function toggleInspector(): void {
    if (isRecorded) onRun();
    setIsInspecting(!isInspecting);
  }

  return (
    <section
      aria-label="Output"
      className={styles.output}
      data-stale={isStale || undefined}
      data-expanded={expanded || undefined}
    >
      <div className={styles.heading}>
        <strong>Output</strong>
        <span role="status">{headline(state, isStale)}</span>
        <button
          type="button"
          className="button"
          aria-expanded={isInspecting}
          disabled={!isInteractive || (hasNothingToInspect && !isInspecting)}
          onClick={toggleInspector}
        >
          Inspect
        </button>
      </div>
      <Progress {...state} />
      {state.failure && (
        <p role="alert" className={styles.fault}>
          {state.failure}
        </p>
      )}
      {result && <Diagnostics diagnostics={result.diagnostics} />}
      {output.length > 0 ? (
        <Printed output={output} />
      ) : (
        end && !end.fault && <p className={styles.quiet}>Nothing was printed.</p>
      )}
      {end?.fault && <FaultReport fault={end.fault} code={state.draft.source.code} />}
      {end && <EndStatus end={end} />}
      {end?.readClock && <ClockNote inputs={state.draft.inputs} onRealTime={onRealTime} />}
      {end && timeline && isWorthShowing(timeline) && <LazyTimeline entries={timeline} isRecorded={isRecorded} />}
      {isInspecting && inspector === 'failed' && (
        <p role="alert" className={styles.fault}>
          The inspector could not be downloaded. Check the connection and open it again.
        </p>
      )}
      {showsInspector ? (
        <div hidden={hasNothingToInspect}>
          <inspector.Inspector transcript={end && result?.transcript} source={state.draft.source} />
        </div>
      ) : (
        end && <CallList calls={calls} counts={end.callCounts} initiallyOpen={expanded} />
      )}
    </section>
  );
}
