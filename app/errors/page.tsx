import type { ReactNode } from 'react';
import { CodeLookup } from '../../components/reference/code-lookup';
import { readBuilt, siteData } from '../built-data';
import { pageMetadata } from '../page-metadata';

export const metadata = pageMetadata(
  '/errors/',
  'Error codes',
  'Look up an errno value, an INtime status or a Windows error by name or number, and see which functions give it.',
);

export default function ErrorsPage(): ReactNode {
  return <CodeLookup site={siteData()} families={readBuilt('errors')} />;
}
