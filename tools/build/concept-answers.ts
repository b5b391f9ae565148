import type { Answers, BuiltAnswers, MatrixRow } from '../../lib/concepts/answers';
import { ALL_CONCEPTS, FAMILIES, type Family } from '../../lib/concepts/families';
import { STARTER } from '../../lib/concepts/own-type';
import { probeProgram, readAnswers, type Question } from '../../lib/concepts/probe';
import { textOf } from '../../runtime/machine/transcript';
import type { Page } from '../content/page';
import { RANK, type Priority } from '../jobs/job-pool';
import { executeOnWorker } from '../programs/execute-all';
import { STANDARD_DEFINITIONS, STANDARD_TYPES } from './standard-types';

export function showsConceptAnswers({ outline }: Page): boolean {
  return outline.components.some(({ name }) => name === 'ConceptMatrix' || name === 'ConceptCheck');
}

/** One cached compilation. It fails if a concept's requirements do not add up to the concept, for any of the types. */
export async function askClang(definitions: string, questions: Question[], priority?: Priority): Promise<MatrixRow[]> {
  const { diagnostics, transcript, crash } = await executeOnWorker(
    { source: probeProgram(definitions, questions), inputs: {} },
    priority,
  );
  const answers = transcript && readAnswers(textOf(transcript, 'stdout'), questions);
  if (answers) return questions.map(({ subject }, index) => ({ ...subject, answers: answers[index] as Answers }));
  const reasons = [...diagnostics.map(({ detail }) => detail), crash, transcript?.end?.fault?.detail];
  throw new Error(`The concept explorer's probe gave no answers:\n${reasons.filter(Boolean).join('\n')}`);
}

async function askAboutStandardTypes(priority: Priority): Promise<BuiltAnswers> {
  const questionsOf = (family: Family): Question[] =>
    STANDARD_TYPES[family].map((subject) => ({ subject, concepts: FAMILIES[family] }));
  const [starter, ...rows] = await askClang(
    `${STANDARD_DEFINITIONS}\n${STARTER.definition}`,
    [{ subject: STARTER, concepts: ALL_CONCEPTS }, ...questionsOf('iterator'), ...questionsOf('range')],
    priority,
  );
  const iterators = STANDARD_TYPES.iterator.length;
  return { starter: (starter as MatrixRow).answers, iterator: rows.slice(0, iterators), range: rows.slice(iterators) };
}

let standardAnswers: Promise<BuiltAnswers> | undefined;

/** One long compilation, which all the pages that show its answers wait for. */
export function conceptAnswers(): Promise<BuiltAnswers> {
  return (standardAnswers ??= askAboutStandardTypes({ rank: RANK.otherJobsAreWaiting }));
}
