import type { Pipeline } from '../../runtime/ranges/pipeline';
import type { Step } from '../../runtime/ranges/trace';

export interface LogLine extends Pick<Step, 'kind' | 'depth'> {
  /** Counted from 1. */
  number: number;
  actor: string;
  action: string;
}

function actorOf({ adaptors }: Pipeline, stage: number): string {
  if (stage === 0) return 'source';
  const name = adaptors[stage - 1]?.name;
  if (!name) return 'loop';
  return adaptors.filter((use) => use.name === name).length > 1 ? `${name} (${stage})` : name;
}

/** The last `count` of the steps taken. A step shows its result only once the steps inside it are taken too. */
export function logLines(pipeline: Pipeline, steps: Step[], taken: number, count: number): LogLine[] {
  const first = Math.max(taken - count, 0);
  return steps.slice(first, taken).map(({ kind, stage, depth, text, result }, offset) => {
    const number = first + offset + 1;
    const isFinished = taken === steps.length || steps.slice(number, taken + 1).some((later) => later.depth <= depth);
    const operation = { pull: text, call: `calls ${text}`, print: `prints ${text === ' ' ? 'a space' : text.trim()}` }[
      kind
    ];
    const action = isFinished && result !== undefined ? `${operation} → ${result}` : operation;
    return { kind, depth, number, actor: actorOf(pipeline, stage), action };
  });
}

/** Such as `filter 6, transform 2`. Empty if no adaptor has a lambda. */
export function callCounts(pipeline: Pipeline, steps: Step[]): string {
  const callsBy = (stage: number): number =>
    steps.filter((step) => step.kind === 'call' && step.stage === stage).length;
  return pipeline.adaptors
    .flatMap(({ lambda }, index) => (lambda ? [`${actorOf(pipeline, index + 1)} ${callsBy(index + 1)}`] : []))
    .join(', ');
}
