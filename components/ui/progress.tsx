import type { ReactNode } from 'react';
import type { RunState } from '../../lib/example/run-state';
import styles from './output.module.css';

function megabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}

export function Progress({ phase, progress }: RunState): ReactNode {
  if (phase !== 'compiling') return null;
  if (progress?.type !== 'downloading' || progress.loaded >= progress.total) {
    return <p className={styles.quiet}>{progress?.type === 'compiling' ? 'Compiling…' : 'Starting the compiler…'}</p>;
  }
  return (
    <div className={styles.progress}>
      <progress aria-label="Compiler download" value={progress.loaded} max={progress.total} />
      <span>
        Downloading the compiler: {megabytes(progress.loaded)} of {megabytes(progress.total)} MB. It is kept for next
        time.
      </span>
    </div>
  );
}
