// Inputs as the reader types them, and back.
import { DEFAULT_INPUTS, parseVariable, type RunInputs } from '../../runtime/machine/inputs';
import { INPUT_FIELDS } from '../../runtime/machine/inputs-schema';

export type Inputs = Partial<RunInputs>;

/** How one field of the form stands for some of the inputs. */
export interface Codec<Typed> {
  names: (keyof RunInputs)[];
  format(inputs: Inputs): Typed;
  /** Whatever is usable, and what is wrong with the rest. An input that it leaves out stays as in `current`. */
  parse(typed: Typed, current: Inputs): { inputs: Inputs; problem?: string };
}

function isDefault(name: string, value: unknown): boolean {
  return typeof value === 'object' ? Object.keys(value ?? {}).length === 0 : value === DEFAULT_INPUTS[name as 'stdin'];
}

/** Defaults are left out, so that changing an input and changing it back is no change. */
export function withInputs(inputs: Inputs, change: Inputs): Inputs {
  const entries = Object.entries({ ...inputs, ...change });
  return Object.fromEntries(entries.filter(([name, value]) => !(name in change && isDefault(name, value))));
}

/** A text box has only LF, so input that came with CRLF gets it back. */
export const STDIN: Codec<string> = {
  names: ['stdin'],
  format: ({ stdin = '' }) => stdin.replaceAll('\r\n', '\n'),
  parse: (text, { stdin }) => ({ inputs: { stdin: stdin?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text } }),
};

/** The end of the last line starts no further argument. An empty line is an empty argument. */
export const ARGUMENTS: Codec<string> = {
  names: ['args'],
  format: ({ args = [] }) => args.join('\n') + (args.at(-1) === '' ? '\n' : ''),
  parse: (text) => ({ inputs: { args: text === '' ? [] : text.replace(/\n$/, '').split('\n') } }),
};

export const ENVIRONMENT: Codec<string> = {
  names: ['env'],
  format: ({ env = {} }) =>
    Object.entries(env)
      .map(([name, value]) => `${name}=${value}`)
      .join('\n'),
  parse(text) {
    const variables = new Map<string, [string, string]>();
    let problem: string | undefined;
    for (const [index, line] of text.split('\n').entries()) {
      if (line.trim() === '') continue;
      const variable = parseVariable(line);
      const key = variable?.[0].toUpperCase() ?? '';
      if (!variable) problem ??= `Line ${index + 1} is not NAME=value, so it is left out.`;
      else if (variables.has(key)) problem ??= `Line ${index + 1} sets ${variable[0]} again, so it is left out.`;
      else variables.set(key, variable);
    }
    return { inputs: { env: Object.fromEntries(variables.values()) }, problem };
  },
};

export const CLOCK: Codec<string> = {
  names: ['clock'],
  format: ({ clock = DEFAULT_INPUTS.clock }) => clock,
  parse(text, { clock: current = DEFAULT_INPUTS.clock }) {
    const clock = text.trim() || DEFAULT_INPUTS.clock;
    if (INPUT_FIELDS.clock.safeParse(clock).success) return { inputs: { clock } };
    const form = 'Give a real date and time with its zone, as in 2038-01-19T03:14:07Z or 2030-01-31T12:00:00+01:00.';
    return { inputs: {}, problem: `${form} Until then the clock starts at ${current}.` };
  },
};
