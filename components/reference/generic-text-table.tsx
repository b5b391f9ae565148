import type { ReactNode } from 'react';
import type { GenericTextRow } from '../../lib/pages/site-data';
import { ScrollingTable } from '../mdx/elements';
import { SiteLink } from '../ui/site-link';

export function GenericTextTable({ rows }: { rows: GenericTextRow[] }): ReactNode {
  return (
    <ScrollingTable>
      <thead>
        <tr>
          <th>
            <code>&lt;tchar.h&gt;</code> name
          </th>
          <th>By default</th>
          <th>
            With <code>_MBCS</code>
          </th>
          <th>
            With <code>_UNICODE</code>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, meanings }) => (
          <tr key={name}>
            {[{ name, url: undefined }, ...meanings].map(({ name, url }, index) => (
              <td key={index}>
                <code>{url ? <SiteLink href={url}>{name}</SiteLink> : name}</code>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}
