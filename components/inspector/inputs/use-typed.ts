import { useState } from 'react';
import { withInputs, type Codec, type Inputs } from '../../../lib/inspector/typed-inputs';

export interface InputsProps {
  inputs: Inputs;
  onChange(change: Inputs): void;
}

interface Typing<Typed> {
  typed: Typed;
  problem?: string;
  /** The inputs that `typed` stands for. */
  seen: Inputs;
}

/** Keeps what was typed, mistakes included, until something else changes those inputs, such as Reset or a link. */
export function useTyped<Typed>(
  codec: Codec<Typed>,
  { inputs, onChange }: InputsProps,
): { typed: Typed; problem?: string; type(next: Typed): void } {
  const fresh = (): Typing<Typed> => ({ typed: codec.format(inputs), seen: inputs });
  const [state, setState] = useState(fresh);
  if (codec.names.some((name) => state.seen[name] !== inputs[name])) setState(fresh());
  return {
    ...state,
    type(typed) {
      const { inputs: change, problem } = codec.parse(typed, inputs);
      setState({ typed, problem, seen: withInputs(inputs, change) });
      onChange(change);
    },
  };
}
