import * as z from 'zod/mini';
import { ADAPTOR_NAMES } from '../../runtime/ranges/adaptors';
import { LAMBDA_NAMES } from '../../runtime/ranges/functions';
import { lambdasFor, MOST_ADAPTORS, type AdaptorUse, type Pipeline } from '../../runtime/ranges/pipeline';
import { SOURCE_NAMES } from '../../runtime/ranges/sources';

export const LONGEST_FIELD = 1000;

/** What a link holds. */
export interface BuilderState {
  pipeline: Pipeline;
  /** How many steps have been taken. Absent when all have. */
  taken?: number;
}

function hasFittingLambda({ name, lambda }: AdaptorUse): boolean {
  return lambda ? lambdasFor(name).includes(lambda) : lambdasFor(name).length === 0;
}

const field = z.string().check(z.maxLength(LONGEST_FIELD));
const adaptor = z
  .object({ name: z.enum(ADAPTOR_NAMES), lambda: z.optional(z.enum(LAMBDA_NAMES)), argument: z.optional(field) })
  .check(z.refine(hasFittingLambda));
const schema = z.object({
  pipeline: z.object({
    source: z.enum(SOURCE_NAMES),
    data: field,
    adaptors: z.array(adaptor).check(z.maxLength(MOST_ADAPTORS)),
  }),
  taken: z.optional(z.int().check(z.nonnegative())),
});

export function parseBuilderState(state: unknown): BuilderState | undefined {
  return schema.safeParse(state).data;
}
