import { useId, type ReactNode } from 'react';
import styles from './inspector.module.css';

interface ChoiceProps<Option> {
  label: string;
  options: readonly Option[];
  value: Option | undefined;
  onChange(value: NoInfer<Option>): void;
}

/** A few radio buttons in a row. */
export function Choice<Option extends string>({ label, options, value, onChange }: ChoiceProps<Option>): ReactNode {
  const name = useId();
  return (
    <span className={styles.choice} role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {option}
        </label>
      ))}
    </span>
  );
}
