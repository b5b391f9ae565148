import type { CType } from '../../calls/c-type';
import { choicesFor } from '../defaults/choices';
import type { Form } from '../defaults/form';
import { FORM_LIMITS, type Field } from '../model';
import type { Expression } from '../notation/expression';
import { blaming, Mistake } from '../notation/mistake';
import { parseList, type TypeTest } from '../notation/parse';
import { isVariadic } from './operands';

/** An expression, and the field that it came from if it did. */
export interface Sourced {
  expression: Expression;
  key?: string;
}

export function within<Result>({ key }: Sourced, work: () => Result): Result {
  return key === undefined ? work() : blaming(key, work);
}

/** Fills a recipe's holes with the reader's texts, and lists the fields in the order in which it meets them. */
export class FieldReader {
  readonly fields = new Map<string, Field>();
  /** The variable whose recipe is being read. It prefixes the keys. */
  owner = '';
  /** The parameter whose argument is being read. */
  parent?: string;

  constructor(
    private readonly form: Form,
    private readonly texts: ReadonlyMap<string, string>,
    private readonly isType: TypeTest,
  ) {}

  many(expression: Expression, type?: CType): Sourced[] {
    if (expression.kind !== 'hole') return [{ expression }];
    const { label } = expression;
    const key = this.owner ? `${this.owner}.${label}` : label;
    const initial = this.form.initial.get(key) ?? expression.initial;
    if (!this.fields.has(key)) {
      const known = this.form.parameters.find((field) => field.key === key);
      this.fields.set(
        key,
        known ?? { key, label: this.shownLabel(label), initial, parent: this.parent, ...choicesFor(label, type) },
      );
    }
    return blaming(key, () => {
      const text = this.texts.get(key) ?? initial;
      if (text.length > FORM_LIMITS.fieldCharacters) {
        throw new Mistake(`A field can hold ${FORM_LIMITS.fieldCharacters} characters. Use Open as C for more.`);
      }
      return parseList(text, this.isType).map((value) => ({ expression: value, key }));
    });
  }

  one(expression: Expression, type?: CType): Sourced {
    const [first, second] = this.many(expression, type);
    if (first && !second) return first;
    const mistake = new Mistake(first ? 'This takes one value, without commas.' : 'This needs a value.');
    if (expression.kind === 'hole') mistake.key = this.owner ? `${this.owner}.${expression.label}` : expression.label;
    throw mistake;
  }

  /** Names the variable too, unless the field stands under a parameter that has no other. */
  private shownLabel(label: string): string {
    const { owner, parent, form } = this;
    const type = parent === undefined ? undefined : form.declaration.params[parent];
    const isClear = owner === 'setup' || owner === 'then' || (type && !isVariadic(type));
    return isClear ? label : `${owner} ${label}`;
  }
}
