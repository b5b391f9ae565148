import type { ReactNode } from 'react';
import { LONGEST_FIELD } from '../../lib/pipeline/builder-state';
import { ADAPTORS } from '../../runtime/ranges/adaptors';
import { LAMBDAS, type LambdaName } from '../../runtime/ranges/functions';
import { lambdasFor, needsArgument, type AdaptorUse, type Pipeline } from '../../runtime/ranges/pipeline';
import { SOURCE_NAMES, SOURCES, type SourceName } from '../../runtime/ranges/sources';
import styles from './pipeline.module.css';

interface FieldProps<Value> {
  value: Value;
  onChange(value: Value): void;
}

const TAKES_LABELS = { predicate: 'Predicate', function: 'Function', count: 'Count', delimiter: 'Delimiter' };

function TextField({
  label,
  className,
  value,
  onChange,
}: FieldProps<string> & { label: string; className?: string }): ReactNode {
  return (
    <label className={className}>
      {label}
      <input
        value={value}
        maxLength={LONGEST_FIELD}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

export function SourceFields({ value: pipeline, onChange }: FieldProps<Pipeline>): ReactNode {
  const { dataLabel } = SOURCES[pipeline.source];
  function choose(source: SourceName): void {
    const keepsData = SOURCES[source].dataLabel === dataLabel;
    onChange({ ...pipeline, source, data: keepsData ? pipeline.data : SOURCES[source].sample });
  }
  return (
    <>
      <label>
        Source
        <select value={pipeline.source} onChange={(event) => choose(event.target.value as SourceName)}>
          {SOURCE_NAMES.map((name) => (
            <option key={name} value={name}>
              {SOURCES[name].label}
            </option>
          ))}
        </select>
      </label>
      {dataLabel && (
        <TextField
          label={dataLabel}
          className={styles.data}
          value={pipeline.data}
          onChange={(data) => onChange({ ...pipeline, data })}
        />
      )}
    </>
  );
}

export function AdaptorFields({ value: use, onChange }: FieldProps<AdaptorUse>): ReactNode {
  const { takes } = ADAPTORS[use.name];
  if (!takes) return null;
  const choose = (lambda: LambdaName): void => onChange({ ...use, lambda, argument: use.argument ?? '3' });
  return (
    <>
      {use.lambda && (
        <label>
          {TAKES_LABELS[takes]}
          <select value={use.lambda} onChange={(event) => choose(event.target.value as LambdaName)}>
            {lambdasFor(use.name).map((name) => (
              <option key={name} value={name}>
                {LAMBDAS[name].label}
              </option>
            ))}
          </select>
        </label>
      )}
      {needsArgument(use) && (
        <TextField
          label={use.lambda ? 'n' : TAKES_LABELS[takes]}
          className={styles.argument}
          value={use.argument ?? ''}
          onChange={(argument) => onChange({ ...use, argument })}
        />
      )}
    </>
  );
}
