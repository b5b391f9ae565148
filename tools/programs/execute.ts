import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_INPUTS } from '../../runtime/machine/inputs';
import type { Transcript } from '../../runtime/machine/transcript';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { markUsed, writeAtomically } from '../cache';
import { mountedPacks } from '../compiler/build-pack';
import { compiler, runInNode } from '../compiler/node-toolchain';
import { CACHE } from '../paths';
import type { ProgramCase } from './program-case';
import { programKeys, type ProgramKeys } from './program-key';

/** Generous, because a busy machine must not fail the build. */
const RUN_SECONDS = 60;

export interface Execution {
  diagnostics: Diagnostic[];
  /** In the cache. Absent, like the transcript, when the program did not compile. */
  wasmPath?: string;
  transcript?: Transcript;
  /** An error in Runref itself. */
  crash?: string;
}

async function cachePaths(source: ProgramSource): Promise<ProgramKeys> {
  const { success, failure } = await programKeys(source, await mountedPacks(source));
  return { success: join(CACHE, 'programs', success), failure: join(CACHE, 'programs', failure) };
}

async function compileCached(source: ProgramSource): Promise<Execution> {
  const { success, failure } = await cachePaths(source);
  const wasmPath = `${success}.wasm`;
  const isSuccess = (): boolean => existsSync(`${success}.json`) && existsSync(wasmPath);
  if (!isSuccess() && !existsSync(`${failure}.json`)) {
    const { wasm, diagnostics } = await compiler.compile(source);
    if (wasm) writeAtomically(wasmPath, wasm);
    writeAtomically(`${wasm ? success : failure}.json`, JSON.stringify(diagnostics));
  }
  const reportPath = `${isSuccess() ? success : failure}.json`;
  for (const path of [reportPath, wasmPath]) markUsed(path);
  const diagnostics = JSON.parse(readFileSync(reportPath, 'utf8')) as Diagnostic[];
  return isSuccess() ? { diagnostics, wasmPath } : { diagnostics };
}

/** Compiling is cached by content. Running never is. */
export async function execute({ source, inputs }: Pick<ProgramCase, 'source' | 'inputs'>): Promise<Execution> {
  const compiled = await compileCached(source);
  if (!compiled.wasmPath) return compiled;
  try {
    const wasm = readFileSync(compiled.wasmPath);
    const transcript = await runInNode({
      wasm,
      source,
      inputs: { ...DEFAULT_INPUTS, ...inputs },
      seconds: RUN_SECONDS,
    });
    return { ...compiled, transcript };
  } catch (error) {
    return { ...compiled, crash: error instanceof Error ? error.stack : String(error) };
  }
}
