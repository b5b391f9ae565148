import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import styles from '../../../components/offline/offline.module.css';
import { Unavailable } from '../../../components/offline/unavailable';
import { SiteLink } from '../../../components/ui/site-link';

export const metadata: Metadata = { title: 'This page is not saved', robots: { index: false } };

export default function UnavailablePage(): ReactNode {
  return (
    <main id="content" className={`prose ${styles.page}`}>
      <h1>This page is not saved</h1>
      <p>
        Runref cannot be reached, and this browser has no copy of the page. When you are online again, you can{' '}
        <SiteLink href="/offline/">save the whole reference</SiteLink>.
      </p>
      <Unavailable />
    </main>
  );
}
