import { useMemo, useState, type ReactNode } from 'react';
import { counted } from '../../lib/inspector/words';
import type { CallEvent } from '../../runtime/machine/events';
import { CallPicker, hasProblem } from './call-picker';
import { CallView } from './call-view';
import styles from './inspector.module.css';
import { Stepper } from './stepper';

/** A shorter list needs no filter. */
const FILTER_FROM = 12;

function matches(call: CallEvent, words: string[]): boolean {
  const { name, args, result, line } = call;
  const text = `${name}(${args.join(', ')}) ${result ?? ''} ${hasProblem(call) ? 'error' : ''} line ${line ?? ''}`;
  return words.every((word) => text.toLowerCase().includes(word));
}

interface CallsTabProps {
  calls: CallEvent[];
  /** With those past the limit. */
  total: number;
  code: string;
  /** The `sequence` of the call to show. */
  selected: number;
  onSelect(sequence: number): void;
}

export function CallsTab({ calls, total, code, selected, onSelect }: CallsTabProps): ReactNode {
  const [filter, setFilter] = useState('');
  const hasFilter = calls.length >= FILTER_FROM;
  const listed = useMemo(() => {
    const words = filter.toLowerCase().match(/\S+/g);
    return words && hasFilter ? calls.filter((call) => matches(call, words)) : calls;
  }, [calls, filter, hasFilter]);
  if (calls.length === 0) return <p className={styles.muted}>The program made no calls into the C library.</p>;

  const next = listed.findIndex(({ sequence }) => sequence >= selected);
  const index = next < 0 ? listed.length - 1 : next;
  const call = listed[index];
  const pick = (to: number): void => onSelect(listed[to]?.sequence ?? 0);
  return (
    <>
      <div className={styles.bar}>
        <Stepper noun="call" index={index} count={listed.length} onPick={pick}>
          {call
            ? `Call ${(call.sequence + 1).toLocaleString('en')} of ${total.toLocaleString('en')}`
            : 'No call matches'}
          {call && <span className="visually-hidden">: {call.name}</span>}
          {call && listed !== calls && `, ${listed.length.toLocaleString('en')} matching`}
        </Stepper>
        {hasFilter && (
          <input
            type="search"
            aria-label="Filter the calls"
            placeholder="Filter"
            spellCheck={false}
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
        )}
      </div>
      {call && <CallPicker calls={listed} index={index} onPick={pick} />}
      {total > calls.length && (
        <p className={styles.muted}>Only the first {counted(calls.length, 'call')} are recorded.</p>
      )}
      {call && (
        <CallView key={call.sequence} call={call} code={code} showsThread={calls.some(({ thread }) => thread !== 1)} />
      )}
    </>
  );
}
