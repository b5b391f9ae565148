import type { Crt } from '../core/crt';
import { _CRT_BLOCK, _FREE_BLOCK, debugHeap, HEADER_BYTES, mainType } from '../crtdbg/debug-blocks';
import { currentProcess } from '../startup/process';

/** A block as the program sees it, without the debug heap's header and guards. */
export interface LiveBlock {
  address: number;
  size: number;
  /** The source line that allocated it. */
  line?: number;
}

/** What the program has allocated and not freed, oldest first. The runtime's own blocks are left out. */
export function liveBlocks(crt: Crt): LiveBlock[] {
  const debugHeaps = crt.debug ? [...new Set([crt, ...currentProcess(crt).runtimes])].map(debugHeap) : [];
  return [...crt.heap.blocks()].flatMap(({ address, size, owner, line }) => {
    if (owner !== 'program') return [];
    const inner = debugHeaps.map(({ blocks }) => blocks.get(address + HEADER_BYTES)).find(Boolean);
    if (!inner) return [{ address, size, line }];
    const isHidden = [_FREE_BLOCK, _CRT_BLOCK].includes(mainType(inner.type));
    return isHidden ? [] : [{ address: inner.address, size: inner.size, line }];
  });
}
