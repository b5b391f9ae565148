import type { ReactNode } from 'react';
import type { PageData } from '../../lib/pages/site-data';
import { Mdx } from '../mdx/mdx';
import { SiteLink } from '../ui/site-link';
import styles from './reference.module.css';

const UCRT_SOURCE = 'https://github.com/huangqinjin/ucrt/blob/d6e817a/';

function commaSeparated(items: ReactNode[]): ReactNode[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [', ', item]));
}

export function Sources({ page: { sources, basisMdx, vendor } }: { page: PageData }): ReactNode {
  const sourceLinks = sources.map((file) => (
    <SiteLink key={file} href={UCRT_SOURCE + file}>
      {file}
    </SiteLink>
  ));
  const vendorLinks = vendor.map((url) => (
    <SiteLink key={url} href={url}>
      {url.split('/').findLast(Boolean)}
    </SiteLink>
  ));
  return (
    <div className={styles.sources}>
      {sources.length > 0 && (
        <p>The behavior was read from the UCRT source (SDK 10.0.22621): {commaSeparated(sourceLinks)}.</p>
      )}
      {basisMdx && <Mdx compiled={basisMdx} />}
      {vendor.length > 0 && <p>The vendor’s documentation: {commaSeparated(vendorLinks)}.</p>}
    </div>
  );
}
