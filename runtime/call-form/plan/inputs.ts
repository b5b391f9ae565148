import { bytesOfString } from '../../calls/chars';
import { asFileInputs, exactUtf8, inputFiles } from '../../machine/files/input-files';
import { codeOf, type Expression } from '../notation/expression';
import { unitsOf } from '../notation/literals';
import { Mistake } from '../notation/mistake';
import { HOLE } from '../notation/tokens';
import { within, type FieldReader } from './field-reader';
import type { Plan } from './plan';

const STIMULUS_MILLISECONDS = 5;

function bytesOf(expression: Expression): Uint8Array {
  if (expression.kind !== 'string' || expression.isWide) throw new Mistake('This needs text in double quotes.');
  return bytesOfString(unitsOf(expression));
}

function textOf(expression: Expression): string {
  const text = exactUtf8(bytesOf(expression));
  if (text === undefined) throw new Mistake('This text must be valid UTF-8.');
  return text;
}

/** Follows a recipe's `#file NAME`, `#env NAME`, `#stdin`, `#interrupt` or `#notification`, each with one field. */
export function addInput(inputs: Plan['inputs'], line: string, reader: FieldReader): void {
  const [, kind, name = ''] = /^#(\w+) (?:([^<]+) )?</.exec(line) ?? [];
  const [, label = '', initial = ''] = HOLE.exec(line) ?? [];
  const source = reader.one({ kind: 'hole', label, initial });
  const { expression } = source;
  within(source, () => {
    if (kind === 'stdin') {
      inputs.stdin = textOf(expression);
    } else if (kind === 'env') {
      inputs.env = { ...inputs.env, [name]: textOf(expression) };
    } else if (kind === 'interrupt' || kind === 'notification') {
      inputs.stimuli = [{ atMs: STIMULUS_MILLISECONDS, kind, value: codeOf(expression) }];
    } else if (kind === 'file') {
      const others = inputFiles(inputs).filter(([path]) => path !== name);
      Object.assign(inputs, asFileInputs([...others, [name, bytesOf(expression)]]));
    } else {
      throw new Error(`#${kind} is not an input.`);
    }
  });
}
