import type { Lambda } from '../functions';
import { illFormed, PipelineProblem } from '../problem';
import { models, type Category, type RangeType } from '../range-type';
import type { Range, Value, View } from '../view';

/** An adaptor uses the parts that its `takes` names. */
interface TypeArguments {
  lambda: Lambda;
  value: number;
}

interface ViewArguments {
  test(element: Value): boolean;
  apply(element: Value): Value;
  value: number;
}

export interface Adaptor {
  takes?: 'predicate' | 'function' | 'count' | 'delimiter';
  /** The result's type. Throws the reason if there is none. */
  type(base: RangeType, args: TypeArguments): RangeType;
  /** Does no work until the view is iterated. */
  view(base: Range, args: ViewArguments): View;
}

export function requireCategory(base: RangeType, category: Category, view: string): void {
  if (models(base, category)) return;
  throw illFormed(
    `\`${view}\` requires a \`${category}_range\`, but the \`${base.name}\` before it models only \`${base.category}_range\`.`,
  );
}

export function requireCount(count: number): void {
  if (count < 0) throw new PipelineProblem('undefined', 'The count must not be negative.');
}

/** Whether `views::take` and `views::drop` return a shorter view of the same kind instead of wrapping it. */
export function isSliceable({ name, sized }: RangeType): boolean {
  return sized && ['empty_view', 'span', 'basic_string_view', 'iota_view'].includes(name);
}
