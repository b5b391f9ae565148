import type { ReactNode } from 'react';
import { HeaderIndex } from '../../components/reference/header-pages';
import { readBuilt, siteData } from '../built-data';
import { pageMetadata } from '../page-metadata';

export const metadata = pageMetadata(
  '/headers/',
  'Headers',
  'The headers of the C runtime and INtime, and what each declares.',
);

export default function HeadersPage(): ReactNode {
  return <HeaderIndex site={siteData()} headers={readBuilt('headers')} />;
}
