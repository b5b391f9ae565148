import type { ReactNode } from 'react';
import type { PageData } from '../../lib/pages/site-data';
import { ScrollingTable } from '../mdx/elements';
import { Mdx } from '../mdx/mdx';
import { SiteLink } from '../ui/site-link';
import styles from './error-table.module.css';

const INLINE = { p: ({ children }: { children?: ReactNode }): ReactNode => children };

export function CharacteristicsTable({ rows }: { rows: PageData['characteristics'] }): ReactNode {
  return (
    <>
      <ScrollingTable>
        <tbody>
          {rows.map(({ label, mdx }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>
                <Mdx compiled={mdx} components={INLINE} />
              </td>
            </tr>
          ))}
        </tbody>
      </ScrollingTable>
      <p className={styles.footnote}>
        “When” means then and only then. Runref’s tests have clang check each row against libc++. See{' '}
        <SiteLink href="/cpp/ranges/#characteristics">what the rows mean</SiteLink>.
      </p>
    </>
  );
}
