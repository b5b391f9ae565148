import type { ReactNode } from 'react';
import { FIELD, toggleFlag } from '../../lib/call-form/form-state';
import { LATER, type Field } from '../../runtime/call-form/model';
import { bind, type Controls } from './controls';
import styles from './fields.module.css';

interface FieldProps {
  field: Field;
  problems: Record<string, string>;
  controls?: Controls;
}

const SHORT_TEXT = 6;

const idOf = ({ key }: Field): string => `form-${key.replace(/\W/g, '-')}`;
const textOf = ({ field, controls }: FieldProps): string => controls?.texts[field.key] ?? field.initial;

function widthOf({ key, initial }: Field): string | undefined {
  if (key.startsWith(LATER)) return 'half';
  if (initial.length > SHORT_TEXT || initial === '""') return undefined;
  return /^-?\d/.test(initial) ? 'number' : 'word';
}

function Input(props: FieldProps): ReactNode {
  const { field, problems, controls } = props;
  const { key, label, parent, choices, hint } = field;
  const id = idOf(field);
  const problem = problems[key];
  const isOpen = controls?.choosing === key;
  return (
    <span className={styles.input}>
      <input
        id={id}
        {...bind(controls, FIELD + key, textOf(props))}
        placeholder={key.startsWith(LATER) ? 'the same' : undefined}
        aria-label={parent && `${parent}: ${label}`}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem || hint ? `${id}-note` : undefined}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
      />
      {choices && (
        <button
          type="button"
          aria-label={`Choices for ${parent ? `${parent}: ` : ''}${label}`}
          aria-expanded={isOpen}
          onClick={controls && (() => controls.choose(isOpen ? undefined : key))}
        />
      )}
    </span>
  );
}

/** What goes under a field: its choices, and its mistake or else its hint. */
function Notes(props: FieldProps): ReactNode {
  const { field, problems, controls } = props;
  const { key, label, choices = [], isFlags, hint } = field;
  const text = textOf(props);
  const chosen = isFlags ? text.split('|').map((part) => part.trim()) : [text.trim()];
  const note = problems[key] ?? hint;
  return (
    <>
      {controls?.choosing === key && (
        <div role="group" aria-label={`Choices for ${label}`} className={styles.choices}>
          {choices.map((choice) => (
            <button
              key={choice}
              type="button"
              aria-pressed={chosen.includes(choice)}
              onClick={() => controls.change(FIELD + key, isFlags ? toggleFlag(text, choice) : choice)}
            >
              {choice}
            </button>
          ))}
        </div>
      )}
      {note && (
        <p id={`${idOf(field)}-note`} className={problems[key] ? styles.problem : styles.hint}>
          {note}
        </p>
      )}
    </>
  );
}

/** A parameter, with the fields of whatever its argument points to. Without `field`, the set-up's own fields. */
export function FieldRow({
  field,
  parts,
  ...shared
}: Omit<FieldProps, 'field'> & { field?: Field; parts: Field[] }): ReactNode {
  return (
    <div className={styles.row}>
      <div className={styles.name}>
        {field ? <label htmlFor={idOf(field)}>{field.label}</label> : null} <span>{field ? field.type : 'Set-up'}</span>
      </div>
      <div className={styles.value}>
        {field && <Input field={field} {...shared} />}
        {field && <Notes field={field} {...shared} />}
        {parts.map((part) => (
          <div key={part.key} className={styles.part} data-width={widthOf(part)}>
            <label htmlFor={idOf(part)}>{part.label}</label>
            <Input field={part} {...shared} />
            <Notes field={part} {...shared} />
          </div>
        ))}
      </div>
    </div>
  );
}
