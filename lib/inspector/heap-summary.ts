import type { BlockDetail, HeapDetail } from '../../runtime/machine/inspection';
import { counted } from './words';

export function isLeft({ freed, isKept }: BlockDetail): boolean {
  return !freed && !isKept;
}

/** How many blocks the program did not free, listed or not. */
export function countLeft({ blocks, unlisted }: HeapDetail): number {
  return blocks.filter(isLeft).length + unlisted.live;
}

/** @param wasCutShort The program never reached its end, so what it had not freed yet is no leak. */
export function summarizeHeap(heap: HeapDetail, wasCutShort: boolean): string {
  const { blocks, unlisted } = heap;
  const total = blocks.filter(({ isKept }) => !isKept).length + unlisted.allocated;
  if (total === 0) return 'The program allocated nothing with malloc, new or their kin.';
  const left = countLeft(heap);
  const allocated = `${counted(total, 'block')} allocated`;
  if (left === 0) return `${allocated}, none ${wasCutShort ? 'in use when the program stopped' : 'leaked'}.`;
  const bytes = blocks.filter(isLeft).reduce((sum, { size }) => sum + size, 0);
  const size = unlisted.live > 0 ? '' : ` (${counted(bytes, 'byte')})`;
  return `${allocated}, ${left.toLocaleString('en')} ${wasCutShort ? 'in use when the program stopped' : 'leaked'}${size}.`;
}
