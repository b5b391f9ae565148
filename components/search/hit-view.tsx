import type { ReactNode } from 'react';
import type { Hit } from '../../lib/search/hit';
import styles from './results.module.css';
import type { Search } from './use-search';

const TARGET_LABELS = { ucrt: 'UCRT', intime: 'INtime', std: 'C++' };

export function HitTitle({ title }: Hit): ReactNode {
  return <strong className={title.includes(' ') ? undefined : styles.name}>{title}</strong>;
}

/** What follows the title. INtime shares some names with the C runtime, so each hit says whose it is. */
export function HitContext({ place, target, detail }: Hit): ReactNode {
  return (
    <>
      {' '}
      <span className={styles.place}>{place}</span> {target && <small>{TARGET_LABELS[target]}</small>}{' '}
      <span className={styles.detail}>
        {detail.map((part, index) => (index % 2 === 1 ? <mark key={index}>{part}</mark> : part))}
      </span>
    </>
  );
}

export function LoadFailure({ indexes, status, retry }: Search): ReactNode {
  if (status !== 'failed') return null;
  return (
    <p role="alert" className={styles.failure}>
      {indexes
        ? 'The text of the pages could not be loaded, so only names are searched.'
        : 'The search index could not be loaded.'}{' '}
      Check the connection, or reload if the site has been updated.{' '}
      <button type="button" className="button" onClick={retry}>
        Try again
      </button>
    </p>
  );
}
