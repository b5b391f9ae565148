import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { runProgram, type RunRequest } from '../../runtime/crt/startup/run-program';
import { timeLimitFault } from '../../runtime/machine/faults';
import { LIMITS } from '../../runtime/machine/limits';
import { TranscriptRecorder, type Transcript } from '../../runtime/machine/transcript';
import { Compiler } from '../../runtime/toolchain/compiler';
import { withWatchdog } from '../../runtime/toolchain/llvm';
import { libraryFor, type LibraryName, type ProgramSource } from '../../runtime/toolchain/source';
import { hashOf, hashOfFiles } from '../cache';
import { filesIn, ROOT, RUNTIME, shown } from '../paths';
import { buildPack } from './build-pack';
import { CLANG_VERSION, loadLlvm } from './clang-package';
import { loadLibrary } from './libraries';
import { generatedFiles } from './library-pack';
import { precompile, precompiledIfCached } from './precompile';

export const compiler = new Compiler({ llvm: loadLlvm, pack: buildPack, precompiled: precompile });

function withinCompileTime(command: () => number): number {
  try {
    return runInNewContext('command()', { command }, { timeout: LIMITS.compileSeconds * 1000 }) as number;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Error(`it took more than ${LIMITS.compileSeconds} seconds`, { cause: error });
  }
}

/** Uses the precompiled headers that a build left in the cache, and makes none. */
export const singleRunCompiler = new Compiler({
  llvm: async () => withWatchdog(await loadLlvm(), withinCompileTime),
  pack: buildPack,
  precompiled: precompiledIfCached,
});

/** Changes whenever the same source could compile to something else. A function's body is no part of it. */
export async function toolchainHash(name: LibraryName): Promise<string> {
  const sources = [join(RUNTIME, 'toolchain'), join(ROOT, 'tools/toolchain')]
    .flatMap((folder) => filesIn(folder))
    .filter((path) => !/\/tests\/|\.test\.ts$/.test(shown(path)));
  const limits = [LIMITS.memoryBytes, LIMITS.stackBytes, LIMITS.sourceCharacters].join();
  return hashOf([CLANG_VERSION, limits, hashOfFiles(sources), ...generatedFiles(await loadLibrary(name)).values()]);
}

export interface NodeRun extends Pick<RunRequest, 'inputs' | 'stdin'>, Partial<Pick<RunRequest, 'emit'>> {
  wasm: Uint8Array;
  source: ProgramSource;
  /** 0 for no limit. */
  seconds?: number;
}

export async function runInNode({
  wasm,
  source,
  inputs,
  stdin,
  emit,
  seconds = LIMITS.runSeconds,
}: NodeRun): Promise<Transcript> {
  const recorder = new TranscriptRecorder();
  const request: RunRequest = {
    module: await WebAssembly.compile(wasm as Uint8Array<ArrayBuffer>),
    library: await loadLibrary(libraryFor(source.target)),
    debug: source.debug,
    inputs,
    stdin,
    emit(event) {
      recorder.record(event);
      emit?.(event);
    },
  };
  try {
    // Only a vm timeout can interrupt a busy wasm loop on this thread.
    runInNewContext(
      'run()',
      { run: () => runProgram(request) },
      seconds > 0 ? { timeout: Math.ceil(seconds * 1000) } : {},
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    recorder.stop(timeLimitFault(seconds));
  }
  return recorder.snapshot();
}
