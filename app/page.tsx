import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Home } from '../components/site/home';
import { absoluteUrl } from '../lib/pages/origin';
import { siteData } from './built-data';

export const metadata: Metadata = { alternates: { canonical: absoluteUrl('/') } };

export default function HomePage(): ReactNode {
  return <Home site={siteData()} />;
}
