// The slow work that `job-pool.ts` spreads over the cores. Arguments and results are copied between threads.
import type { HeaderSet } from '../../runtime/toolchain/precompiled-headers';
import { execute } from '../programs/execute';
import { packedPart } from '../site/toolchain-parts';
import { buildPack } from '../toolchain/build-pack';
import { precompile } from '../toolchain/precompile';

export const JOBS = {
  execute,
  packedPart,
  /** These two only fill the cache. */
  buildCppPack: async (): Promise<void> => void (await buildPack('cpp')),
  precompile: async (set: HeaderSet): Promise<void> => void (await precompile(set)),
};
