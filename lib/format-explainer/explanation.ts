/** The kind of function that a format is given to. */
export interface FormatFunction {
  name: string;
  wide: boolean;
  dialect: 'standard' | 'secure' | 'positional';
}

export interface Argument {
  /** As in a declaration: `const char *`. */
  type: string;
  purpose: string;
  /** Its number, in a format that numbers them. */
  position?: number;
}

/** One part of a format: a run of text or a conversion. */
export interface Step {
  source: string;
  /** Its pieces, from left to right. */
  details: { text: string; meaning: string }[];
  arguments: Argument[];
  problem?: string;
  /** The call ends here. */
  stops?: boolean;
}

export const INVALID_PARAMETER = 'The invalid parameter handler runs, which by default ends the program.';

const INTEGER_TYPES: Record<string, [signed: string, unsigned: string]> = {
  hh: ['signed char', 'unsigned char'],
  h: ['short', 'unsigned short'],
  l: ['long', 'unsigned long'],
  ll: ['long long', 'unsigned long long'],
  I64: ['long long', 'unsigned long long'],
  j: ['intmax_t', 'uintmax_t'],
  z: ['ptrdiff_t', 'size_t'],
  t: ['ptrdiff_t', 'size_t'],
  I: ['ptrdiff_t', 'size_t'],
};

export function integerType(size: string, isUnsigned: boolean): string {
  return (INTEGER_TYPES[size] ?? ['int', 'unsigned'])[isUnsigned ? 1 : 0];
}

export function characters(count: number): string {
  return `${count} ${count === 1 ? 'character' : 'characters'}`;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', v: '\v', f: '\f', '\\': '\\', '"': '"' };
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));

/** The string that a C literal with this text holds. */
export function unescape(typed: string): string {
  return typed.replace(/\\([ntrvf\\"])/g, (_escape, letter: string) => ESCAPES[letter] ?? letter);
}

export function escape(text: string): string {
  return text.replace(/[\n\t\r\v\f\\"]/g, (character) => `\\${LETTERS.get(character)}`);
}

/** The arguments of the steps that run, in the order in which the call must pass them. */
export function argumentsOf(steps: Step[]): Argument[] {
  const all = steps.flatMap((step) => step.arguments);
  return all
    .filter(({ position }, index) => !position || all.findIndex((other) => other.position === position) === index)
    .toSorted((left, right) => (left.position ?? 0) - (right.position ?? 0));
}

/** Nothing after a step that stops the call has any effect. */
export function untilStopped(steps: Step[]): Step[] {
  const last = steps.findIndex(({ stops }) => stops);
  return last < 0 ? steps : steps.slice(0, last + 1);
}
