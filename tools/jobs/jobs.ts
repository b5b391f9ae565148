// The slow work that `job-pool.ts` spreads over the cores. Arguments and results are copied between threads.
import type { HeaderSet } from '../../runtime/toolchain/compile/precompiled-headers';
import { packedPart } from '../build/toolchain-parts';
import { buildPack } from '../compiler/build-pack';
import { precompile } from '../compiler/precompile';
import { execute } from '../programs/execute';

export const JOBS = {
  execute,
  packedPart,
  /** These two only fill the cache. */
  buildCppPack: async (): Promise<void> => void (await buildPack('cpp')),
  precompile: async (set: HeaderSet): Promise<void> => void (await precompile(set)),
};
