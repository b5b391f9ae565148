import type { ReactNode } from 'react';
import type { Draft } from '../../lib/example/example-data';
import styles from './settings.module.css';

/** The form shows the rest. */
const MOST_CHARACTERS = 1000;
const MOST_ROWS = 20;

/** What the program is given besides its code: without this its output would make no sense. */
export function InputsSummary({
  inputs: { stdin, args = [], env = {}, files = {}, binaryFiles = {}, clock, timeZone },
}: Pick<Draft, 'inputs'>): ReactNode {
  const rows = [
    ['Standard input', stdin],
    ['Arguments', args.map((arg) => (/^\S+$/.test(arg) ? arg : JSON.stringify(arg))).join(' ')],
    [
      'Environment',
      Object.entries(env)
        .map(([name, value]) => `${name}=${value}`)
        .join('\n'),
    ],
    ...Object.entries(files).map(([path, text]) => [`File ${path}`, text || '(empty)']),
    ...Object.keys(binaryFiles).map((path) => [`File ${path}`, '(binary)']),
    ['Clock', clock],
    ['Time zone', timeZone],
  ].filter(([, value]) => value);
  if (rows.length === 0) return null;
  return (
    <dl className={styles.summary}>
      {rows.slice(0, MOST_ROWS).map(([label, value = ''], index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{value.length > MOST_CHARACTERS ? `${value.slice(0, MOST_CHARACTERS)}…` : value}</dd>
        </div>
      ))}
      {rows.length > MOST_ROWS && (
        <div>
          <dt>And</dt>
          <dd>{rows.length - MOST_ROWS} more</dd>
        </div>
      )}
    </dl>
  );
}
