import { useId, type ReactNode } from 'react';
import styles from './inputs.module.css';

/** What ties a control to its label and its mistake. */
interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
  spellCheck: false;
  autoCapitalize: 'off';
  autoComplete: 'off';
}

interface FieldProps {
  label: string;
  problem?: string;
  isWide?: boolean;
  children(control: ControlProps): ReactNode;
}

export function Field({ label, problem, isWide, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.field} data-wide={isWide || undefined}>
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        'aria-invalid': problem !== undefined,
        'aria-describedby': `${id}-problem`,
        spellCheck: false,
        autoCapitalize: 'off',
        autoComplete: 'off',
      })}
      <p id={`${id}-problem`} className={styles.problem} aria-live="polite">
        {problem}
      </p>
    </div>
  );
}
