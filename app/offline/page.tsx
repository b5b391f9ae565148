import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import styles from '../../components/offline/offline.module.css';
import { SavePanel } from '../../components/offline/save-panel';

export const metadata: Metadata = {
  title: 'Use Runref offline',
  description: 'Save the whole reference and its compiler in your browser, to read, edit and run without a connection.',
};

export default function OfflinePage(): ReactNode {
  return (
    <main id="content" className={`prose ${styles.page}`}>
      <h1>Use Runref offline</h1>
      <p className="lead">
        Save every page and the compiler in this browser, and read, edit and run without a connection.
      </p>
      <p>
        Pages that you visit are saved anyway, with their examples, call form and search. Online, you always get the
        current page. When Runref changes, what is saved is updated in the background on your next visit.
      </p>
      <noscript>
        <p>Saving needs JavaScript.</p>
      </noscript>
      <SavePanel />
    </main>
  );
}
