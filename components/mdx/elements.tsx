import type { ReactNode } from 'react';
import { SiteLink } from '../ui/site-link';
import styles from './elements.module.css';

interface HeadingProps {
  id?: string;
  as?: 'h2' | 'h3' | 'h4';
  children?: ReactNode;
}

export function AnchoredHeading({ id, as: Tag = 'h2', children }: HeadingProps): ReactNode {
  return (
    <Tag id={id} className={styles.heading}>
      <SiteLink href={`#${id}`}>{children}</SiteLink>
    </Tag>
  );
}

/** `html` is the build's own highlighting, never a reader's text. */
export function CodeBlock({ html }: { html: string }): ReactNode {
  return (
    <pre className="code" tabIndex={0}>
      <code dangerouslySetInnerHTML={{ __html: html }} />
    </pre>
  );
}

export function ScrollingTable({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className={styles.scrolling} tabIndex={0}>
      <table>{children}</table>
    </div>
  );
}

const CALLOUT_LABELS = { note: 'Note', erratum: 'The vendor’s page differs', simulated: 'The simulator’s own choice' };

export function Callout({ kind, children }: { kind: keyof typeof CALLOUT_LABELS; children?: ReactNode }): ReactNode {
  return (
    <div role="note" className={styles.callout} data-kind={kind}>
      <strong className={styles.label}>{CALLOUT_LABELS[kind]}</strong>
      {children}
    </div>
  );
}
