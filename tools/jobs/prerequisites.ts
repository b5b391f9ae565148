import type { HeaderSet } from '../../runtime/toolchain/compile/precompiled-headers';
import { RANK, runJob } from './job-pool';

const priority = { rank: RANK.otherJobsAreWaiting };
let cppPack: Promise<void> | undefined;
const headerSets = new Map<HeaderSet, Promise<void>>();

/** Has one worker make what C++ programs need, so that the others find it in the cache and do not make it too. */
export async function cppPrerequisites(set?: HeaderSet): Promise<void> {
  await (cppPack ??= runJob('buildCppPack', undefined, priority));
  if (!set) return;
  if (!headerSets.has(set)) headerSets.set(set, runJob('precompile', set, priority));
  await headerSets.get(set);
}
