import type { ReactNode } from 'react';
import { StepButton } from '../ui/step-button';
import { useIsInteractive } from '../ui/use-is-interactive';
import styles from './timeline.module.css';

interface ScrubberProps {
  index: number;
  count: number;
  time: string;
  /** What happens at this moment. */
  story: string;
  onPick(index: number): void;
}

export function Scrubber({ index, count, time, story, onPick }: ScrubberProps): ReactNode {
  const disabled = !useIsInteractive();
  return (
    <>
      <div className={styles.scrubber}>
        <StepButton noun="moment" by={-1} index={index} count={count} onPick={onPick} />
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={`${time}, ${index + 1} of ${count}`}
          min={0}
          max={count - 1}
          value={index}
          disabled={disabled}
          onChange={(event) => onPick(event.target.valueAsNumber)}
        />
        <StepButton noun="moment" by={1} index={index} count={count} onPick={onPick} />
      </div>
      <p className={styles.story} aria-live="polite" aria-atomic>
        <b>{time}</b> <span>{story}</span>
      </p>
    </>
  );
}
