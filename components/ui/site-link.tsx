import type { ComponentProps, ReactNode } from 'react';
import { withBase } from '../../lib/pages/base-path';

/** A plain anchor that also works under a base path. */
export function SiteLink({ href, ...props }: ComponentProps<'a'>): ReactNode {
  return <a href={href && withBase(href)} {...props} />;
}
