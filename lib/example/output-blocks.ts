import type { OutputStream } from '../../runtime/machine/events';
import type { OutputChunk } from '../../runtime/machine/transcript';

/** Each change of stream costs an element, and a program can make a million. */
export const MARKED_CHUNKS = 5000;
/** A block ends with the first line that passes this length, or in mid-line at twice it. */
export const BLOCK_CHARACTERS = 16_000;

export interface Piece {
  /** Absent where the streams are no longer told apart. */
  stream?: OutputStream;
  text: string;
}

function cutIn(text: string, from: number, used: number): number {
  const lineEnd = text.indexOf('\n', from + Math.max(BLOCK_CHARACTERS - used, 0)) + 1;
  const furthest = from + 2 * BLOCK_CHARACTERS - used;
  const splitsPair = /[\udc00-\udfff]/.test(text.charAt(furthest));
  return Math.min(lineEnd || Infinity, furthest + Number(splitsPair));
}

/** All of the output, in blocks that the browser can leave unformatted while they are out of sight. */
export function blocksOf(output: OutputChunk[]): Piece[][] {
  const rest = output.slice(MARKED_CHUNKS).map(({ text }) => text);
  const pieces: Piece[] = [...output.slice(0, MARKED_CHUNKS), { text: rest.join('') }];
  const blocks: Piece[][] = [];
  let block: Piece[] = [];
  let used = 0;
  for (const { stream, text } of pieces) {
    for (let from = 0, cut; from < text.length; from = cut) {
      cut = cutIn(text, from, used);
      if (block.push({ stream, text: text.slice(from, cut) }) === 1) blocks.push(block);
      if (cut > text.length) used += text.length - from;
      else [block, used] = [[], 0];
    }
  }
  return blocks;
}
