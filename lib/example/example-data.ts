import type { RunInputs, Stimulus } from '../../runtime/machine/inputs';
import type { Transcript } from '../../runtime/machine/transcript';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import type { ProgramSource } from '../../runtime/toolchain/source';

/** A program and its inputs, as the reader has them. */
export interface Draft {
  source: ProgramSource;
  /** Only what differs from the defaults. */
  inputs: Partial<RunInputs>;
}

export interface RunResult {
  diagnostics: Diagnostic[];
  /** Absent when the program did not compile. */
  transcript?: Transcript;
}

/** An example as the build made it. */
export interface ExampleData extends Draft {
  id: string;
  /** The highlighted code. Absent, with all below, for code that the build has not seen. */
  html?: string;
  /** Absent for an example that is meant not to compile. */
  wasmUrl?: string;
  /** The build's own run, shown until the reader runs it. */
  recorded?: RunResult;
}

/** An empty list is left out, so that adding a stimulus and removing it again is no change. */
export function withStimuli(draft: Draft, stimuli: Stimulus[]): Draft {
  const inputs: Draft['inputs'] = { ...draft.inputs, stimuli };
  if (stimuli.length === 0) delete inputs.stimuli;
  return { ...draft, inputs };
}

export function isSameSource(a: ProgramSource, b: ProgramSource): boolean {
  return a.code === b.code && a.language === b.language && a.target === b.target && a.debug === b.debug;
}

/** The order of the inputs is not a difference. */
export function isSameDraft(a: Draft, b: Draft): boolean {
  const names = Object.keys({ ...a.inputs, ...b.inputs }) as (keyof RunInputs)[];
  const isSame = (one: unknown, other: unknown): boolean =>
    one === other || JSON.stringify(one) === JSON.stringify(other);
  return isSameSource(a.source, b.source) && names.every((name) => isSame(a.inputs[name], b.inputs[name]));
}
