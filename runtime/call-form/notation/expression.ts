// The part of C that fields and recipes are written in: constant expressions, variables and their addresses.

export type Expression =
  | { kind: 'number' | 'name'; text: string }
  /** `text` is what stands between the quotes. */
  | { kind: 'string' | 'character'; text: string; isWide: boolean }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'group'; operand: Expression }
  | { kind: 'cast'; type: string; operand: Expression }
  | { kind: 'member'; operand: Expression; name: string }
  /** `subject` is a variable or a type. */
  | { kind: 'measure'; operator: 'sizeof' | '_countof'; subject: string }
  | { kind: 'hole'; label: string; initial: string };

/** An element of an initializer, or an argument. */
export interface Item {
  member?: string;
  value: Expression;
}

export interface Call {
  name: string;
  args: Expression[];
}

export type Statement =
  | { kind: 'call'; call: Call }
  | {
      kind: 'declaration';
      type: string;
      name: string;
      /** Null for `[]`. */
      length?: Expression | null;
      initial: { call: Call; isCast: boolean } | { items: Item[] } | { value: Expression };
    };

export function codeOf(expression: Expression): string {
  switch (expression.kind) {
    case 'string':
    case 'character': {
      const quote = expression.kind === 'string' ? '"' : "'";
      // Keeps ??! and its like from being read as trigraphs.
      const text = expression.text.replace(/(?<=\?)\?(?=[=/'()!<>-])/g, '\\?');
      return `${expression.isWide ? 'L' : ''}${quote}${text}${quote}`;
    }
    case 'unary':
      return `${expression.operator}${expression.operand.kind === 'unary' ? ' ' : ''}${codeOf(expression.operand)}`;
    case 'binary':
      return `${codeOf(expression.left)} ${expression.operator} ${codeOf(expression.right)}`;
    case 'group':
      return `(${codeOf(expression.operand)})`;
    case 'cast':
      return `(${expression.type})${codeOf(expression.operand)}`;
    case 'member':
      return `${codeOf(expression.operand)}.${expression.name}`;
    case 'measure':
      return `${expression.operator}(${expression.subject})`;
    case 'hole':
      return expression.initial;
    default:
      return expression.text;
  }
}
