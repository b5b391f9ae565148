import type { ReactNode } from 'react';
import type { CallDetail, ValueDetail } from '../../runtime/machine/inspection';
import { BufferView } from './buffer-view';
import { FieldTable, Value } from './field-table';
import { FloatBits } from './float-bits';
import styles from './values.module.css';

/** One argument or result, with whatever it points to. */
export function ValueView({ value }: { value: ValueDetail }): ReactNode {
  const { name, type, bits, buffer, fields, raw, text, written } = value;
  // The fields say all that a struct's text would.
  const headline = !fields ? value : raw || !text.startsWith('{') ? { text: raw ?? text } : undefined;
  return (
    <div className={styles.item} role="group" aria-label={name}>
      <p className={styles.headline}>
        <b>{name}</b> <span className={styles.raw}>{type + (headline ? ' = ' : '')}</span>
        {headline && <Value value={headline} />}
        {written !== undefined && written !== text && (
          <>
            <span className={styles.raw}>, now </span>
            <Value value={{ text: written }} />
          </>
        )}
      </p>
      {bits && <FloatBits bits={bits} />}
      {fields && <FieldTable name={name} fields={fields} />}
      {fields && buffer && <p className={styles.note}>The string that *{name} pointed to:</p>}
      {buffer && <BufferView name={name} buffer={buffer} />}
    </div>
  );
}

/** A call's arguments and its result. */
export function CallValues({ detail: { args, isCut, result } }: { detail: CallDetail }): ReactNode {
  return (
    <div className={styles.values}>
      {args.map((value, index) => (
        <ValueView key={index} value={value} />
      ))}
      {isCut && <p className={styles.note}>Only the first {args.length} arguments are recorded.</p>}
      {result && <ValueView value={result} />}
    </div>
  );
}
