import type { ReactNode } from 'react';
import { callCounts, logLines } from '../../lib/pipeline/step-log';
import { MOST_UNBOUNDED_ELEMENTS, outputOf, type Evaluation } from '../../runtime/ranges/evaluate';
import type { Pipeline } from '../../runtime/ranges/pipeline';
import styles from './pipeline.module.css';
import { ProblemNote } from './problem-note';
import { SoftButton } from './soft-button';

const LINES_SHOWN = 12;

interface StepperProps {
  pipeline: Pipeline;
  evaluation: Evaluation;
  taken: number;
  onPick(taken: number): void;
}

function Ending({ steps, problem, wasCutShort }: Evaluation): ReactNode {
  if (problem) return <ProblemNote problem={problem} />;
  if (wasCutShort) return <p>The source is unbounded, so the loop breaks after {MOST_UNBOUNDED_ELEMENTS} elements.</p>;
  return <p>{outputOf(steps) ? 'The loop reached the end.' : 'The view is empty.'}</p>;
}

export function Stepper({ pipeline, evaluation, taken, onPick }: StepperProps): ReactNode {
  const { steps } = evaluation;
  const past = steps.slice(0, taken);
  const lines = logLines(pipeline, steps, taken, LINES_SHOWN);
  const current = lines.at(-1);
  const calls = callCounts(pipeline, past);
  const nextCall = steps.findIndex(({ kind }, index) => index >= taken && kind === 'call') + 1;
  const goTo = (label: string, to: number): ReactNode => (
    <SoftButton isAvailable={to !== taken && to >= 0 && to <= steps.length} onClick={() => onPick(to)}>
      {label}
    </SoftButton>
  );
  return (
    <>
      <section className={styles.band} aria-label="Output">
        <span className={styles.quiet}>Output</span>
        <samp className={styles.output}>{outputOf(past)}</samp>
        <div className={styles.quiet}>
          {taken === steps.length ? <Ending {...evaluation} /> : <p>The loop is paused.</p>}
          {calls && <p>Lambda calls: {calls}</p>}
        </div>
      </section>
      <section className={styles.band} aria-label="Evaluation">
        <div className={styles.stepButtons}>
          {goTo('Restart', 0)}
          {goTo('Back', taken - 1)}
          {goTo('Step', taken + 1)}
          {goTo('Next call', nextCall || taken)}
          {goTo('Finish', steps.length)}
          <input
            type="range"
            aria-label="Steps taken"
            min={0}
            max={steps.length}
            value={taken}
            onChange={(event) => onPick(event.target.valueAsNumber)}
          />
        </div>
        <p className={styles.quiet} aria-live="polite" aria-atomic>
          Step {taken} of {steps.length}
          {current ? (
            <span className="visually-hidden">
              : {current.actor} {current.action}
            </span>
          ) : (
            '. The view is built, and nothing has been read.'
          )}
        </p>
        <ol className={styles.log} aria-label="Latest steps">
          {lines.map(({ number, kind, depth, actor, action }) => (
            <li key={number} data-kind={kind} aria-current={number === taken ? 'step' : undefined}>
              <small>{number}</small>
              <span style={{ paddingLeft: `${depth}em` }}>
                <b>{actor}</b> {action}
              </span>
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
