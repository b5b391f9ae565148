import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { CallEvent } from '../../runtime/machine/events';
import styles from './call-picker.module.css';
import shared from './inspector.module.css';

const ROW_PIXELS = 26;
const VISIBLE_ROWS = 6;
/** Only the rows in view, and this many on each side, are in the page. */
const SPARE_ROWS = 20;

export function hasProblem({ errno, errnoBefore, invalidParameter, status }: CallEvent): boolean {
  return (errno !== errnoBefore && errno !== 0) || invalidParameter !== undefined || Boolean(status?.value);
}

interface CallPickerProps {
  calls: CallEvent[];
  index: number;
  onPick(index: number): void;
}

export function CallPicker({ calls, index, onPick }: CallPickerProps): ReactNode {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);

  useLayoutEffect(() => {
    const element = list.current;
    if (!element) return;
    const lowest = (index + 1) * ROW_PIXELS - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, lowest), index * ROW_PIXELS);
    setTopRow(Math.floor(element.scrollTop / ROW_PIXELS));
  }, [index, calls]);

  function move(event: KeyboardEvent): void {
    const destinations: Record<string, number> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      PageUp: index - VISIBLE_ROWS,
      PageDown: index + VISIBLE_ROWS,
      Home: 0,
      End: calls.length - 1,
    };
    const to = destinations[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    onPick(Math.min(Math.max(to, 0), calls.length - 1));
  }

  const isNearView = (row: number): boolean => row >= topRow - SPARE_ROWS && row < topRow + VISIBLE_ROWS + SPARE_ROWS;
  const option = (call: CallEvent, row: number): ReactNode => (
    <div
      key={call.sequence}
      id={`${id}-${row}`}
      role="option"
      aria-selected={row === index}
      aria-posinset={row + 1}
      aria-setsize={calls.length}
      style={{ top: row * ROW_PIXELS, height: ROW_PIXELS }}
      onClick={() => onPick(row)}
    >
      <span className={styles.number}>{call.sequence + 1}</span>{' '}
      <span className={styles.call} style={{ paddingLeft: `${Math.min(call.depth, 4)}rem` }}>
        <b>{call.name}</b>({call.args.join(', ')}){call.result !== null && ` → ${call.result}`}
      </span>{' '}
      {hasProblem(call) && <span className={shared.alert}>error </span>}
      {call.line !== undefined && <span className={shared.muted}>line {call.line}</span>}
    </div>
  );
  return (
    <div
      ref={list}
      className={styles.picker}
      // Half a row shows that there are more.
      style={{ maxHeight: (VISIBLE_ROWS + 0.5) * ROW_PIXELS }}
      role="listbox"
      aria-label="Calls"
      aria-activedescendant={`${id}-${index}`}
      tabIndex={0}
      onKeyDown={move}
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / ROW_PIXELS))}
    >
      <div style={{ height: calls.length * ROW_PIXELS }}>
        {calls.flatMap((call, row) => (row === index || isNearView(row) ? [option(call, row)] : []))}
      </div>
    </div>
  );
}
