import { useEffect, useRef, useState, type ReactNode } from 'react';
import { describeStimulus } from '../../lib/timeline/stimuli';
import { useIsInteractive } from '../ui/use-is-interactive';
import { NOT_DOWNLOADED, useLazy } from '../ui/use-lazy';
import styles from './stimulus-editor.module.css';
import type { StimulusEditorProps } from './stimulus-form';

const loadForm = () => import('./stimulus-form');

/** Stimuli are inputs, not code, so changing them needs no compiler. */
export function StimulusEditor({ stimuli, onChange }: StimulusEditorProps): ReactNode {
  const disabled = !useIsInteractive();
  const details = useRef<HTMLDetailsElement>(null);
  const summary = useRef<HTMLElement>(null);
  const [isWanted, setWanted] = useState(false);
  const form = useLazy(loadForm, isWanted);
  const want = (): void => setWanted(true);
  // It may have been opened before this code arrived.
  useEffect(() => void (details.current?.open && want()), []);

  function remove(index: number): void {
    onChange(stimuli.toSpliced(index, 1));
    // The button that had the focus is about to go.
    summary.current?.focus();
  }

  return (
    <div className={styles.stimuli}>
      <div aria-live="polite">
        {stimuli.length > 0 && (
          <ul aria-label="Scheduled">
            {stimuli.map(describeStimulus).map((description, index) => (
              <li key={index}>
                {description}
                <button
                  type="button"
                  aria-label={`Remove ${description}`}
                  disabled={disabled}
                  onClick={() => remove(index)}
                >
                  ×
                </button>
              </li>
            ))}
          </ul>
        )}
      </div>
      <details ref={details} onPointerEnter={want} onFocus={want} onToggle={want}>
        <summary ref={summary}>Schedule an interrupt or a notification</summary>
        {typeof form === 'object' && <form.StimulusForm stimuli={stimuli} onChange={onChange} />}
        {form === 'failed' && <p role="alert">{NOT_DOWNLOADED}</p>}
      </details>
    </div>
  );
}
