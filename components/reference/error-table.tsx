import type { ReactNode } from 'react';
import type { ErrorRowData } from '../../lib/pages/site-data';
import { Mdx } from '../mdx/mdx';
import { SiteLink } from '../ui/site-link';
import { ErrorRow } from './error-row';
import styles from './error-table.module.css';

export function ErrorTable({ rows }: { rows: ErrorRowData[] }): ReactNode {
  const showHandler = rows.some(({ handler }) => handler);
  const codeKinds = [...new Set(rows.map(({ codeKind }) => codeKind))];
  return (
    <>
      <table className={styles.table}>
        <thead>
          <tr>
            <th>When</th>
            <th>Returns</th>
            <th data-kind={codeKinds[0]}>{codeKinds.join(' or ')}</th>
            {showHandler && <th>Handler</th>}
            <th>
              <span className="visually-hidden">Check</span>
            </th>
          </tr>
        </thead>
        {rows.map(({ mdx, ...row }) => (
          <ErrorRow key={row.example.id} showHandler={showHandler} {...row}>
            <Mdx compiled={mdx} />
          </ErrorRow>
        ))}
      </table>
      {showHandler && (
        <p className={styles.footnote}>
          Where the <SiteLink href="/crt/parameter-validation/">invalid parameter handler</SiteLink> is invoked, the
          function returns only if you have installed one. By default the process ends there.
        </p>
      )}
    </>
  );
}
