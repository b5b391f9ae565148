import type { ReactNode } from 'react';
import type { Answers } from '../../lib/concepts/answers';
import type { Concept } from '../../lib/concepts/concept';
import { answersFor, errorsFor, type OwnType } from '../../lib/concepts/own-type';
import type { RunState } from '../../lib/example/run-state';
import { Diagnostics } from '../ui/diagnostics';
import { FaultReport } from '../ui/end-report';
import styles from '../ui/output.module.css';
import { Progress } from '../ui/progress';
import { OwnTypeAnswers } from './own-type-answers';

interface OwnTypeResultProps {
  own: OwnType;
  /** The check of this very type, if there has been one. */
  run?: RunState;
  /** The build's answers for it, if it is the starter. */
  recorded?: Answers;
  open?: Concept;
  onOpen(concept?: Concept): void;
}

function headline(run: RunState | undefined, answers: Answers | undefined): string {
  if (!run) return answers ? 'Recorded when this page was built' : 'Press Check to see the answers';
  if (run.phase !== 'done') return 'Checking';
  if (answers) return 'Answered by clang in your browser';
  return run.result && !run.result.transcript ? 'Did not compile' : 'Not checked';
}

export function OwnTypeResult({ own, run, recorded, open, onOpen }: OwnTypeResultProps): ReactNode {
  const transcript = run?.phase === 'done' ? run.result?.transcript : undefined;
  const answers = run ? transcript && answersFor(own, transcript) : recorded;
  const failure =
    run?.failure ??
    (transcript &&
      !answers &&
      'No answers came back. Look for a global object whose constructor ends or holds up the program.');
  return (
    <section aria-label="Answers" className={styles.output}>
      <div className={styles.heading}>
        <strong>Answers</strong>
        <span role="status">{headline(run, answers)}</span>
      </div>
      {run && <Progress {...run} />}
      {failure && (
        <p role="alert" className={styles.fault}>
          {failure}
        </p>
      )}
      {!answers && transcript?.end?.fault && <FaultReport fault={transcript.end.fault} />}
      {run?.result && <Diagnostics diagnostics={errorsFor(own, run.result.diagnostics)} />}
      {answers && <OwnTypeAnswers subject={own} answers={answers} open={open} onOpen={onOpen} />}
    </section>
  );
}
