import type { ReactNode } from 'react';
import { nameOf, type History, type Snapshot } from '../../lib/timeline/history';
import { isInheriting } from '../../lib/timeline/lanes';
import type { ThreadEntry } from '../../runtime/machine/timeline-events';
import styles from './timeline.module.css';

interface TableProps {
  caption: string;
  headings: string[];
  /** The first cell of each row names it. */
  rows: { key: number; cells: ReactNode[] }[];
}

function Table({ caption, headings, rows }: TableProps): ReactNode {
  if (rows.length === 0) return null;
  return (
    <table className={styles.table} aria-label={caption}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, cells: [name, ...cells] }) => (
          <tr key={key}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function stateOf({ state, waitsFor }: ThreadEntry): ReactNode {
  if (state === 'running') return <strong>running</strong>;
  return waitsFor ? `waits for ${waitsFor}` : state;
}

function priorityOf(thread: ThreadEntry): ReactNode {
  const { priority, basePriority } = thread;
  return isInheriting(thread) ? `${priority}, inherited (its own is ${basePriority})` : basePriority;
}

export function StateTables({ snapshot, names }: { snapshot: Snapshot; names: History['names'] }): ReactNode {
  const threads = [...snapshot.threads.values()].map((thread) => ({
    key: thread.thread,
    cells: [nameOf(names, thread.thread), stateOf(thread), priorityOf(thread)],
  }));
  const objects = [...snapshot.objects.values()].map(({ id, name, fields, waiters }) => ({
    key: id,
    cells: [
      name,
      Object.entries(fields).map(([field, value]) => (
        <span key={field} className={styles.field}>
          <span>{field}</span> {value}{' '}
        </span>
      )),
      waiters.map((thread) => nameOf(names, thread)).join(', then '),
    ],
  }));
  return (
    <>
      <Table caption="Threads" headings={['Thread', 'State', 'Priority']} rows={threads} />
      <Table caption="Objects" headings={['Object', 'State', 'Queue']} rows={objects} />
    </>
  );
}
