import { Fragment, type ReactNode } from 'react';
import type { FieldDetail, ShownValue } from '../../runtime/machine/inspection';
import { FloatBits } from './float-bits';
import styles from './values.module.css';

export function Value({ value: { text, raw } }: { value: ShownValue }): ReactNode {
  return (
    <>
      <span className={styles.value}>{text}</span>
      {raw && <span className={styles.raw}> {raw}</span>}
    </>
  );
}

function isChanged({ before, after }: FieldDetail): boolean {
  if (!before || !after) return false;
  // A pointer's text depends on what it leads to.
  return (before.bits ?? before.raw ?? before.text) !== (after.bits ?? after.raw ?? after.text);
}

export function FieldTable({ name, fields }: { name: string; fields: FieldDetail[] }): ReactNode {
  const compares = fields.some(({ before, after }) => before && after);
  return (
    <table className={styles.fields} aria-label={`Fields of ${name}`}>
      <thead>
        <tr>
          <th scope="col">{fields[0]?.name.startsWith('*') ? 'Points to' : 'Field'}</th>
          {compares && <th scope="col">Before</th>}
          <th scope="col">{compares ? 'After' : 'Value'}</th>
        </tr>
      </thead>
      <tbody>
        {fields.map((field) => {
          const latest = field.after ?? field.before;
          const value = latest && <Value value={latest} />;
          return (
            <Fragment key={field.name}>
              <tr>
                <th scope="row">
                  {field.name} <span className={styles.type}>{field.type}</span>
                </th>
                {compares && <td>{field.before && <Value value={field.before} />}</td>}
                <td>
                  {isChanged(field) ? <mark>{value}</mark> : value}
                  {isChanged(field) && <span className="visually-hidden"> (changed)</span>}
                </td>
              </tr>
              {latest?.bits && (
                <tr>
                  <td colSpan={compares ? 3 : 2}>
                    <FloatBits bits={latest.bits} />
                  </td>
                </tr>
              )}
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}
