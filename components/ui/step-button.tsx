import type { ReactNode } from 'react';
import { useIsInteractive } from './use-is-interactive';

interface StepButtonProps {
  /** What is stepped through: "call", "moment". */
  noun: string;
  by: -1 | 1;
  index: number;
  count: number;
  onPick(index: number): void;
}

/** At either end the button stays focusable, so that the keyboard does not lose its place. */
export function StepButton({ noun, by, index, count, onPick }: StepButtonProps): ReactNode {
  const exists = index + by >= 0 && index + by < count;
  return (
    <button
      type="button"
      className="button"
      aria-label={`${by < 0 ? 'Previous' : 'Next'} ${noun}`}
      aria-disabled={!exists}
      disabled={!useIsInteractive()}
      onClick={() => exists && onPick(index + by)}
    >
      {by < 0 ? '←' : '→'}
    </button>
  );
}
