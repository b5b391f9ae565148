import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LostPage } from '../components/search/lost-page';
import { siteData } from './built-data';

export const metadata: Metadata = { title: 'Page not found' };

export default function NotFound(): ReactNode {
  return <LostPage title="Page not found" from="path" urls={siteData().search} />;
}
