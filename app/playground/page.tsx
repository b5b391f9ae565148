import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Example } from '../../components/example/example';
import { siteData } from '../built-data';
import styles from './playground.module.css';

export const metadata: Metadata = {
  title: 'Playground',
  description: 'Compile and run C and C++ against a simulation of Microsoft’s C runtime, in your browser.',
};

export default function PlaygroundPage(): ReactNode {
  return (
    <main id="content" className={styles.playground}>
      <div className={styles.intro}>
        <h1>Playground</h1>
        <p>Paste a console program, or drop its file.</p>
      </div>
      <Example example={siteData().playgroundExample} layout="fullSize" />
    </main>
  );
}
