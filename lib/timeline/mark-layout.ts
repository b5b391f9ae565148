import type { MarkEntry } from '../../runtime/machine/timeline-events';
import type { Moment } from './history';
import type { Lane } from './lanes';

interface Place {
  /** The moment. */
  index: number;
  row: number;
}

interface PlacedMark extends Place {
  mark: MarkEntry;
  /** Where its arrow points. It has none if this is its own row. */
  toRow: number;
  /** For a message that is taken from a queue, where it was put in. */
  sent?: Place;
}

export interface MarkLayout {
  /** Whether row 0 is for what no thread sent. The lanes follow it. */
  hasOutsideRow: boolean;
  placed: PlacedMark[];
}

/** A message that is taken from a queue. */
export function isReceipt({ ticket, to }: MarkEntry): boolean {
  return ticket !== undefined && to !== undefined;
}

function isFromOutside(mark: MarkEntry): boolean {
  return mark.from === undefined && !isReceipt(mark);
}

/** A mark that starts on a lane which is not drawn is left out. */
export function placeMarks(moments: Moment[], lanes: Pick<Lane, 'thread'>[]): MarkLayout {
  const hasOutsideRow = moments.some(({ marks }) => marks.some(isFromOutside));
  const rows = new Map<number | undefined, number>(
    lanes.map(({ thread }, row) => [thread, row + Number(hasOutsideRow)]),
  );
  const sendings = new Map<number | undefined, Place>();
  const placed = moments.flatMap(({ marks }, index) =>
    marks.flatMap((mark): PlacedMark[] => {
      const row = isFromOutside(mark) ? 0 : rows.get(mark.from ?? mark.to);
      if (row === undefined) return [];
      if (isReceipt(mark)) return [{ mark, index, row, toRow: row, sent: sendings.get(mark.ticket) }];
      sendings.set(mark.ticket, { index, row });
      return [{ mark, index, row, toRow: rows.get(mark.to) ?? row }];
    }),
  );
  return { hasOutsideRow, placed };
}
