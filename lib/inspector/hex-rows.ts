// Bytes are in strings, one to a code unit.

export interface HexRow {
  offset: number;
  bytes: string;
  /** What the bytes were, if any of them has changed. */
  earlier?: string;
}

/** @param earlier As long as `bytes`. */
export function hexRows(bytes: string, earlier: string | undefined, width: number, firstOffset = 0): HexRow[] {
  return Array.from({ length: Math.ceil(bytes.length / width) }, (_, index) => {
    const start = index * width;
    const [now, then] = [bytes.slice(start, start + width), earlier?.slice(start, start + width)];
    return { offset: firstOffset + start, bytes: now, earlier: then === now ? undefined : then };
  });
}

/** The stretches in which two equally long runs of bytes differ, with both ends included. */
export function changedRanges(before: string, after: string): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (let index = 0; index < after.length; index++) {
    if (before[index] === after[index]) continue;
    const last = ranges.at(-1);
    if (last?.[1] === index - 1) last[1] = index;
    else ranges.push([index, index]);
  }
  return ranges;
}

/** A dot stands for whatever would not take exactly one column, and for any byte whose meaning needs a code page. */
export function characterAt(bytes: string, index: number, unit: 1 | 2): string {
  const character = String.fromCharCode(bytes.charCodeAt(index) | (unit === 2 ? bytes.charCodeAt(index + 1) << 8 : 0));
  const shown = unit === 1 ? /[ -~]/ : /[ -~\xa1-\xac\xae-\u024f\u0391-\u03c9\u0400-\u045f€]/;
  return shown.test(character) ? character : '·';
}
