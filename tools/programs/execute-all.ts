import { headerSetFor } from '../../runtime/toolchain/compile/precompiled-headers';
import { runJob, type Priority } from '../jobs/job-pool';
import { cppPrerequisites } from '../jobs/prerequisites';
import type { Execution } from './execute';
import type { ProgramCase } from './program-case';

export async function executeOnWorker(
  { source, inputs }: Pick<ProgramCase, 'source' | 'inputs'>,
  priority?: Priority,
): Promise<Execution> {
  if (source.language === 'cpp') await cppPrerequisites(headerSetFor(source));
  return runJob('execute', { source, inputs }, priority);
}

/** Compiles and runs the cases on all cores. */
export async function executeAll(cases: ProgramCase[], priority?: Priority): Promise<Map<ProgramCase, Execution>> {
  return new Map(await Promise.all(cases.map(async (one) => [one, await executeOnWorker(one, priority)] as const)));
}
