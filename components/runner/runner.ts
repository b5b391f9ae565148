import { timeLimitFault, type Fault } from '../../runtime/machine/faults';
import { DEFAULT_INPUTS } from '../../runtime/machine/inputs';
import { LIMITS } from '../../runtime/machine/limits';
import { TranscriptRecorder, type Transcript } from '../../runtime/machine/transcript';
import type { Compilation } from '../../runtime/toolchain/compiler';
import { libraryFor, type ProgramSource } from '../../runtime/toolchain/source';
import type { Draft } from '../example/example-data';
import { withBase } from '../site/base-path';
import type { CompileProgress, CompileReply, CompileRequest, RunMessage, RunnerAssets, RunReply } from './protocol';
import { askWorker } from './worker-pool';

const REDRAW_MILLISECONDS = 100;
const STOPPED: Fault = { kind: 'stopped', title: 'Stopped', detail: 'You stopped the program before it ended.' };

/** A signal that also fires a while after `start` is called. */
function withDeadline(
  signal: AbortSignal,
  seconds: number,
  reason: Error,
): { signal: AbortSignal; start(): void; clear(): void } {
  const deadline = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    signal: AbortSignal.any([signal, deadline.signal]),
    start: () => (timer = setTimeout(() => deadline.abort(reason), seconds * 1000)),
    clear: () => clearTimeout(timer),
  };
}

/** Compilations take turns, so that there is never a second compiler in memory. */
let previousCompilation: Promise<unknown> = Promise.resolve();

export function compile(
  assets: RunnerAssets,
  source: ProgramSource,
  signal: AbortSignal,
  onProgress: (progress: CompileProgress) => void,
): Promise<Compilation> {
  const tooSlow = new Error(
    `Compiling took more than ${LIMITS.compileSeconds} seconds, so it was stopped. Look for a macro or template that expands without end.`,
  );
  const deadline = withDeadline(signal, LIMITS.compileSeconds, tooSlow);
  const request: CompileRequest = { source, toolchain: assets.toolchain };
  const compilation = previousCompilation.then(() =>
    askWorker<CompileReply, Compilation>(assets.compileWorker, request, deadline.signal, (reply) => {
      if (reply.type === 'compiled') return reply.compilation;
      if (reply.type === 'compiling') deadline.start();
      onProgress(reply);
      return undefined;
    }),
  );
  previousCompilation = compilation.then(deadline.clear, deadline.clear);
  return compilation;
}

export async function fetchProgram(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(withBase(url), { signal }).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  throw new Error('The example could not be downloaded. Check the connection and press Run again, or reload the page.');
}

/** Runs a program in a worker. When it is stopped, the transcript keeps what it had done. */
export async function run(
  assets: RunnerAssets,
  wasm: Uint8Array,
  { source, inputs }: Draft,
  signal: AbortSignal,
  onProgress: (soFar: Transcript) => void,
): Promise<Transcript> {
  const url = assets.runWorkers[libraryFor(source.target)];
  const recorder = new TranscriptRecorder();
  const deadline = withDeadline(signal, LIMITS.runSeconds, new Error('time limit'));
  const redraw = setInterval(() => onProgress(recorder.snapshot()), REDRAW_MILLISECONDS);
  const message: RunMessage = { wasm, debug: source.debug, inputs: { ...DEFAULT_INPUTS, ...inputs } };
  try {
    await askWorker<RunReply, true>(url, message, deadline.signal, (reply) => {
      if (reply.type === 'started') return void deadline.start();
      reply.events.forEach(recorder.record);
      return reply.events.at(-1)?.type === 'end' || undefined;
    });
  } catch (error) {
    if (!deadline.signal.aborted) throw error;
    recorder.stop(signal.aborted ? STOPPED : timeLimitFault());
  } finally {
    deadline.clear();
    clearInterval(redraw);
  }
  return recorder.snapshot();
}
