import type { ReactNode } from 'react';
import type { FormResult } from '../../runtime/call-form/model';
import { SiteLink } from '../ui/site-link';
import styles from './call-form.module.css';
import { bind, type Controls } from './controls';
import { FieldRow } from './field-row';
import { OutcomeView } from './outcome-view';
import outcomeStyles from './outcome.module.css';
import { SettingsRow } from './settings-row';

interface FormViewProps {
  functions: string[];
  /** While a field has a mistake, its outcome is the last one there was. */
  result: FormResult;
  controls?: Controls;
}

function Toolbar(props: FormViewProps): ReactNode {
  const { functions, controls } = props;
  const { name } = props.result;
  const button = (label: string, onClick?: () => void): ReactNode => (
    <button type="button" className="button" onClick={onClick}>
      {label}
    </button>
  );
  return (
    <div className={styles.toolbar}>
      {functions.length > 1 ? (
        <select autoComplete="off" aria-label="Function" {...bind(controls, 'function', name)}>
          {functions.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      ) : (
        <b>{name}</b>
      )}
      <span className={styles.buttons}>
        {/* A new tab, so that the form is still here afterward. */}
        <SiteLink
          className="button primary"
          role="link"
          tabIndex={0}
          href={controls?.openAsC}
          aria-disabled={staleness(props) ? true : undefined}
          onClick={controls && (({ currentTarget }) => controls.openLater(currentTarget))}
          target="_blank"
        >
          Open as C
        </SiteLink>
        {button('Share', controls?.share)}
        {button('Copy as Markdown', controls?.copy)}
        {button('Reset', controls?.reset)}
      </span>
    </div>
  );
}

function Fields({ result: { fields, problems }, controls }: FormViewProps): ReactNode {
  const setup = fields.filter(({ type, parent }) => !type && !parent);
  const shared = { problems, controls };
  return (
    <div className={styles.fields}>
      {setup.length > 0 && <FieldRow parts={setup} {...shared} />}
      {fields.map(
        (field) =>
          field.type && (
            <FieldRow
              key={field.key}
              field={field}
              parts={fields.filter(({ parent }) => parent === field.key)}
              {...shared}
            />
          ),
      )}
    </div>
  );
}

/** Why the outcome is not that of the fields as they stand. */
function staleness({ result: { fields, problems }, controls }: FormViewProps): string | undefined {
  if (controls?.stop) return 'The call is still running…';
  const keys = Object.keys(problems);
  const unplaced = keys.find((key) => !fields.some((field) => field.key === key));
  return (
    controls?.trouble ??
    (keys.length > 0 ? (problems[unplaced ?? ''] ?? 'Correct the marked field to make the call.') : undefined)
  );
}

export function FormView(props: FormViewProps): ReactNode {
  const { result, controls } = props;
  const stale = staleness(props);
  return (
    <div role="group" aria-label="Call form" className={styles.form}>
      <Toolbar {...props} />
      <p role="status" className={styles.notice}>
        {controls?.notice || undefined}
      </p>
      <Fields {...props} />
      <SettingsRow result={result} controls={controls} />
      <section aria-label="Result" className={outcomeStyles.outcome} data-stale={stale && ''}>
        {stale && (
          <p className={outcomeStyles.stale}>
            {stale}{' '}
            {controls?.stop && (
              <button type="button" className="button danger" onClick={controls.stop}>
                Stop
              </button>
            )}
          </p>
        )}
        {result.outcome && (
          <OutcomeView
            outcome={result.outcome}
            offersHandler={result.options.includes('handler')}
            controls={controls}
          />
        )}
      </section>
      <p role="status" className="visually-hidden">
        {controls?.announcement || undefined}
      </p>
    </div>
  );
}
