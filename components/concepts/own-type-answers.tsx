import { Fragment, type ReactNode } from 'react';
import { isYes, type Answers, type Subject } from '../../lib/concepts/answers';
import type { Concept } from '../../lib/concepts/concept';
import { FAMILIES } from '../../lib/concepts/families';
import { useIsInteractive } from '../ui/use-is-interactive';
import styles from './concepts.module.css';
import { Explanation } from './explanation';

interface OwnTypeAnswersProps {
  subject: Subject;
  answers: Answers;
  open?: Concept;
  onOpen(concept?: Concept): void;
}

export function OwnTypeAnswers({ subject, answers, open, onOpen }: OwnTypeAnswersProps): ReactNode {
  const disabled = !useIsInteractive();
  return Object.entries(FAMILIES).map(([family, concepts]) => (
    <Fragment key={family}>
      <div role="group" aria-label={`The ${family} concepts`} className={styles.verdicts}>
        {concepts.map((concept) => {
          const answer = isYes(answers, concept) ? 'yes' : 'no';
          return (
            <button
              key={concept.name}
              type="button"
              className={styles.answer}
              disabled={disabled}
              aria-expanded={concept === open}
              data-answer={answer}
              onClick={() => onOpen(concept === open ? undefined : concept)}
            >
              {concept.name}: <strong>{answer}</strong>
            </button>
          );
        })}
      </div>
      {open && concepts.includes(open) && <Explanation concept={open} subject={subject} answers={answers} />}
    </Fragment>
  ));
}
