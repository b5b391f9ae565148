import { readSync, writeSync } from 'node:fs';
import { basename } from 'node:path';
import { isatty } from 'node:tty';
import { inputFrom } from '../../runtime/machine/console';
import type { RunEvent } from '../../runtime/machine/events';
import { hex32 } from '../../runtime/machine/faults';
import { LIMITS } from '../../runtime/machine/limits';
import { textOf, type Transcript } from '../../runtime/machine/transcript';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import type { Target } from '../../runtime/toolchain/source';
import { runInNode, singleRunCompiler } from '../toolchain/node-toolchain';
import { languageOf, localHeaders, readBytes, readText } from './read-source';
import { inputsFrom, type InputOptions } from './run-inputs';

export interface RunOptions extends InputOptions {
  target: Target;
  debug?: boolean;
  stdin?: string;
  json?: boolean;
  timeLimit?: number;
}

/** For a program that did not compile, or that Runref had to stop. */
const FAILURE = 1;
const [STDIN, STDOUT, STDERR] = [0, 1, 2];

/** A run is synchronous, so I/O cannot wait for the event loop; a pipe that is not ready is tried again. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF' || code === 'EPIPE') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function write(descriptor: number, data: Uint8Array | string): void {
  let rest = typeof data === 'string' ? Buffer.from(data) : data;
  while (rest.length > 0) rest = rest.subarray(whenReady(() => writeSync(descriptor, rest)) || rest.length);
}

function readOwnStdin(): Uint8Array {
  const buffer = new Uint8Array(0x10000);
  return buffer.subarray(
    0,
    whenReady(() => readSync(STDIN, buffer)),
  );
}

function passOn(event: RunEvent): void {
  if (event.type === 'output') write(event.stream === 'stdout' ? STDOUT : STDERR, event.bytes);
}

function describeDiagnostic(fileName: string, { severity, message, line, detail }: Diagnostic): string {
  if (detail.includes(message)) return `${detail}\n`;
  const excerpt = detail.split('\n').slice(1);
  return [`${fileName}${line ? `:${line}` : ''}: ${severity}: ${message}`, ...excerpt, ''].join('\n');
}

function jsonReport(diagnostics: Diagnostic[], transcript: Transcript): string {
  const { end, calls } = transcript;
  return JSON.stringify({
    stdout: textOf(transcript, 'stdout'),
    stderr: textOf(transcript, 'stderr'),
    exitCode: end?.exitCode ?? FAILURE,
    errno: end?.errno ?? calls.at(-1)?.errno ?? 0,
    diagnostics,
    calls: calls.map(({ name, args, result, errno, status, line }) => ({ name, args, result, errno, status, line })),
    status: end?.status,
    timeline: transcript.timeline,
    fault: end?.fault ?? null,
    debugOutput: textOf(transcript, 'debugger') + textOf(transcript, 'dialog'),
  });
}

/** `runref run`. Returns the exit code. */
export async function run(path: string, args: string[], options: RunOptions): Promise<number> {
  const code = readText(path);
  const source = { code, language: languageOf(path), target: options.target, debug: options.debug ?? false };
  const stdin = options.stdin === undefined ? readOwnStdin : inputFrom(readBytes(options.stdin));
  const inputs = inputsFrom(args, options);
  const fileName = basename(path).replace(/^[-@]/, '_');
  const { wasm, diagnostics } = await singleRunCompiler.compile(source, fileName, localHeaders(path, code));
  // Warnings would mix with the program's stderr, so a script gets them only with a failure or through --json.
  if (!options.json && (!wasm || isatty(STDERR))) {
    for (const diagnostic of diagnostics) write(STDERR, describeDiagnostic(fileName, diagnostic));
  }

  // Someone at a terminal may take their time over a prompt, and has Ctrl+C.
  const seconds = options.timeLimit ?? (isatty(STDIN) && options.stdin === undefined ? 0 : LIMITS.runSeconds);
  const emit = options.json ? undefined : passOn;
  const transcript = wasm ? await runInNode({ wasm, source, inputs, stdin, emit, seconds }) : { output: [], calls: [] };

  const { fault, exitCode = null } = (transcript as Transcript).end ?? {};
  if (options.json) write(STDOUT, `${jsonReport(diagnostics, transcript)}\n`);
  else if (fault) {
    const place = fault.line ? ` at ${fileName}:${fault.line}` : '';
    const status = exitCode === null ? '' : ` Exit code ${exitCode > 0xff ? hex32(exitCode) : exitCode}.`;
    write(STDERR, `runref: ${fault.title}${place}. ${fault.detail}${status}\n`);
  }
  return exitCode ?? FAILURE;
}
