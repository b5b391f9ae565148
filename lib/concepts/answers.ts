import { codeOf, type Concept, type Constraint } from './concept';
import type { Family } from './families';

/** A type to ask about, with the second argument of the concepts that take two. */
export interface Subject {
  type: string;
  /** The type itself, if absent or blank. */
  sentinel?: string;
  /** `int`, if absent or blank. */
  written?: string;
}

/** The index of the first requirement that fails, then of the one inside that, and so on. Empty for a yes. */
export type FailurePath = number[];

/** By concept name. */
export type Answers = Record<string, FailurePath>;

export interface MatrixRow extends Subject {
  answers: Answers;
}

/** What the build asks clang. */
export interface BuiltAnswers extends Record<Family, MatrixRow[]> {
  /** For the type that the form starts with. */
  starter: Answers;
}

export function isYes(answers: Answers, { name }: Concept): boolean {
  return answers[name]?.length === 0;
}

export function argumentsOf({ params }: Concept, { type, sentinel, written }: Subject): string[] {
  const second: Record<string, string | undefined> = { S: sentinel?.trim(), V: written?.trim() || 'int' };
  return params.map((param) => second[param] || type.trim());
}

export function questionOf(concept: Concept, subject: Subject): string {
  return codeOf({ concept, args: argumentsOf(concept, subject) });
}

/** One concept on the way down to the constraint that fails. */
export interface Level {
  concept: Concept;
  args: string[];
  /** The requirements before this index hold, and those after it were not tried. Absent when all hold. */
  failed?: number;
}

export function levelsOf(concept: Concept, args: string[], [failed, ...deeper]: FailurePath): Level[] {
  const level = { concept, args, failed };
  const requirement = failed === undefined ? undefined : concept.requirements[failed];
  if (!requirement || 'code' in requirement) return [level];
  const substitute = (arg: string): string =>
    arg.replace(/\b[A-Z]\b/g, (param) => args[concept.params.indexOf(param)] ?? param);
  return [level, ...levelsOf(requirement.concept, requirement.args.map(substitute), deeper)];
}

export function failedConstraint(levels: Level[]): Constraint | undefined {
  const last = levels.at(-1);
  const requirement = last?.failed === undefined ? undefined : last.concept.requirements[last.failed];
  return requirement && 'code' in requirement ? requirement : undefined;
}
