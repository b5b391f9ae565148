import { useState, type ReactNode } from 'react';
import { StepButton } from '../ui/step-button';
import styles from './inspector.module.css';

interface StepperProps {
  /** What is stepped through: "call", "page". */
  noun: string;
  index: number;
  count: number;
  /** Says where the reader is. */
  children: ReactNode;
  onPick(index: number): void;
}

export function Stepper({ children, ...step }: StepperProps): ReactNode {
  return (
    <div className={styles.stepper}>
      <StepButton {...step} by={-1} />
      <StepButton {...step} by={1} />
      <span aria-live="polite" aria-atomic>
        {children}
      </span>
    </div>
  );
}

export interface Page {
  start: number;
  end: number;
  /** The controls, if there is more than one page. */
  pager: ReactNode;
  turnTo(item: number): void;
}

/** The part of a long list that is on show. */
export function usePage(total: number, size: number, plural: string): Page {
  const [wanted, setWanted] = useState(0);
  const count = Math.max(Math.ceil(total / size), 1);
  const page = Math.min(wanted, count - 1);
  const [start, end] = [page * size, Math.min((page + 1) * size, total)];
  const [first, last, all] = [start + 1, end, total].map((number) => number.toLocaleString('en'));
  const pager = count > 1 && (
    <div className={styles.bar}>
      <Stepper noun="page" index={page} count={count} onPick={setWanted}>
        {plural} {first} to {last} of {all}
      </Stepper>
      <input
        type="range"
        aria-label="Page"
        min={1}
        max={count}
        value={page + 1}
        onChange={(event) => setWanted(event.target.valueAsNumber - 1)}
      />
    </div>
  );
  return { start, end, pager, turnTo: (item) => setWanted(Math.floor(item / size)) };
}
