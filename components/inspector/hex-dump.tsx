import { Fragment, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { characterAt, hexRows, type HexRow } from '../../lib/inspector/hex-rows';
import { hex } from '../../lib/inspector/words';
import styles from './values.module.css';

/** The room that rows of 16 bytes need. */
const WIDE_PIXELS = 570;
/** A folded dump keeps these, and every row that has changed. */
const FIRST_ROWS = 4;

function useBytesPerRow(): [RefObject<HTMLDivElement | null>, number] {
  const box = useRef<HTMLDivElement>(null);
  const [isWide, setIsWide] = useState(true);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const measure = (): void => setIsWide(element.clientWidth >= WIDE_PIXELS);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [box, isWide ? 16 : 8];
}

/** The pieces for each `step` bytes. Neighbors that differ from `other` share one mark. */
function marked(bytes: string, other: string, step: number, gap: string, piece: (at: number) => string): ReactNode {
  const runs: { isChanged: boolean; pieces: string[] }[] = [];
  for (let at = 0; at < bytes.length; at += step) {
    const isChanged = bytes.slice(at, at + step) !== other.slice(at, at + step);
    if (runs.at(-1)?.isChanged !== isChanged) runs.push({ isChanged, pieces: [] });
    runs.at(-1)?.pieces.push(piece(at));
  }
  return runs.map(({ isChanged, pieces }, index) => (
    <Fragment key={index}>
      {index > 0 && gap}
      {isChanged ? <mark>{pieces.join(gap)}</mark> : pieces.join(gap)}
    </Fragment>
  ));
}

interface HexDumpProps {
  label: string;
  /** One byte to a code unit. */
  bytes: string;
  /** What they were before, to compare with. */
  earlier?: string;
  /** The size of a character. */
  unit?: 1 | 2;
  firstOffset?: number;
  /** Whether long stretches with no change start out hidden. */
  folds?: boolean;
}

export function HexDump({ label, bytes, earlier, unit = 1, firstOffset = 0, folds }: HexDumpProps): ReactNode {
  const [box, width] = useBytesPerRow();
  const [showsAll, setShowsAll] = useState(false);
  const rows = hexRows(bytes, earlier, width, firstOffset);
  const essential = rows.filter((row, index) => index < FIRST_ROWS || row.earlier !== undefined);
  const canFold = folds && rows.length - essential.length > 2;
  const compares = rows.some((row) => row.earlier !== undefined);
  const digits = Math.max(hex(firstOffset + bytes.length - 1, 1).length, 2);

  const line = ({ offset }: HexRow, when: string, shown: string, other: string): ReactNode => (
    <tr key={`${offset} ${when}`} data-when={when}>
      <th scope="row">
        <span>{hex(offset, digits)}</span>
        {compares && ` ${when}`}
      </th>
      <td>{marked(shown, other, 1, ' ', (at) => hex(shown.charCodeAt(at), 2))}</td>
      <td>{marked(shown, other, unit, '', (at) => characterAt(shown, at, unit))}</td>
    </tr>
  );
  return (
    <div ref={box} className={styles.dump}>
      <table aria-label={label}>
        <tbody>
          {(canFold && !showsAll ? essential : rows).flatMap((row) =>
            row.earlier === undefined
              ? line(row, 'same', row.bytes, row.bytes)
              : [line(row, 'before', row.earlier, row.bytes), line(row, 'after', row.bytes, row.earlier)],
          )}
        </tbody>
      </table>
      {canFold && (
        <button type="button" className="button" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer rows' : `Show all ${rows.length} rows`}
        </button>
      )}
    </div>
  );
}
