import type { ReactNode } from 'react';
import type { Draft } from '../../lib/example/example-data';
import { DEFAULT_INPUTS } from '../../runtime/machine/inputs';
import styles from '../ui/output.module.css';
import { useIsInteractive } from '../ui/use-is-interactive';

export function ClockNote({ inputs, onRealTime }: { inputs: Draft['inputs']; onRealTime(): void }): ReactNode {
  const { clock, timeZone } = { ...DEFAULT_INPUTS, ...inputs };
  return (
    <p className={styles.clock}>
      <span>
        The clock is virtual. It started at {new Date(clock).toISOString().slice(0, 19).replace('T', ' ')} UTC, on a
        computer set to {timeZone}.
      </span>
      <button type="button" className="button" disabled={!useIsInteractive()} onClick={onRealTime}>
        Use the real time
      </button>
    </p>
  );
}
