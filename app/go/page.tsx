import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LostPage } from '../../components/search/lost-page';
import { siteData } from '../built-data';

export const metadata: Metadata = { title: 'Search', robots: { index: false } };

export default function GoPage(): ReactNode {
  return <LostPage title="Search" from="query" urls={siteData().search} />;
}
