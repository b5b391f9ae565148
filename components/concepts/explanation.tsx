import type { ReactNode } from 'react';
import {
  argumentsOf,
  failedConstraint,
  levelsOf,
  questionOf,
  type Answers,
  type Level,
  type Subject,
} from '../../lib/concepts/answers';
import { codeOf, type Concept } from '../../lib/concepts/concept';
import { pageOf } from '../../lib/concepts/families';
import { SiteLink } from '../ui/site-link';
import styles from './explanation.module.css';

const MARKS = { met: '✓', failed: '✗', 'not tried': '–' };

function withCode(text: string): ReactNode {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

function Requirements({ level: { concept, args, failed = Infinity } }: { level: Level }): ReactNode {
  const bindings = concept.params.map((param, index) => `${param} = ${args[index]}`).join(', ');
  return (
    <div className={styles.level}>
      <p>
        <strong>{codeOf({ concept, args: concept.params })}</strong> with {bindings}
      </p>
      <ul>
        {concept.requirements.map((requirement, index) => {
          const status = index < failed ? 'met' : index === failed ? 'failed' : 'not tried';
          return (
            <li key={index} data-status={status}>
              <span role="img" aria-label={status} title={status}>
                {MARKS[status]}
              </span>
              {codeOf(requirement)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

interface ExplanationProps {
  concept: Concept;
  subject: Subject;
  answers: Answers;
  /** Buttons to go beside the link to the concept's page. */
  children?: ReactNode;
}

/** The requirement that fails comes first; how the concept leads to it is one click further. */
export function Explanation({ concept, subject, answers, children }: ExplanationProps): ReactNode {
  const levels = levelsOf(concept, argumentsOf(concept, subject), answers[concept.name] ?? []);
  const constraint = failedConstraint(levels);
  const last = levels.at(-1) as Level;
  const requirements = levels.map((level, index) => <Requirements key={index} level={level} />);
  return (
    <section aria-label="Explanation" className={styles.explanation}>
      <div role="status">
        <p>
          <code>{questionOf(concept, subject)}</code> is <strong>{constraint ? 'false' : 'true'}</strong>.
        </p>
        {constraint && (
          <div className={styles.failure}>
            <p>
              The first requirement to fail is in <code>{codeOf(last)}</code>:
            </p>
            <p className={styles.constraint}>{constraint.code}</p>
            <p>{withCode(constraint.meaning)}</p>
          </div>
        )}
      </div>
      {constraint ? (
        <details>
          <summary>How {concept.name} leads there</summary>
          {requirements}
        </details>
      ) : (
        requirements
      )}
      <div className={styles.actions}>
        <SiteLink href={pageOf(concept)}>About {concept.name}</SiteLink>
        {children}
      </div>
    </section>
  );
}
