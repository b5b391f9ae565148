import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { runProgram } from '../../runtime/crt/startup/run-program';
import { DEFAULT_INPUTS } from '../../runtime/machine/inputs';
import { TranscriptRecorder } from '../../runtime/machine/transcript';
import { libraryFor, type ProgramSource } from '../../runtime/toolchain/source';
import { loadLibrary } from '../compiler/libraries';
import { execute } from '../programs/execute';
import { sourceOf, WORKLOADS, type Workload } from './workloads';

export interface Cost {
  /** How many times the workload's step was done. */
  size: number;
  cpuMs: number;
  /** The JavaScript heap and the program's memory still in use when the work is done, before the program exits. */
  memoryMb: number;
}

export interface ScalingRow {
  name: string;
  usual: Cost;
  tenfold: Cost;
}

const REPEATS = 3;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function memoryInUse(): number {
  // Buffers are released only by the collection after the one that finds them dead.
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

async function measureOnce(name: string, wasm: Uint8Array, source: ProgramSource, size: number): Promise<Cost> {
  const module = await WebAssembly.compile(wasm as Uint8Array<ArrayBuffer>);
  const library = await loadLibrary(libraryFor(source.target));
  const recorder = new TranscriptRecorder();
  const memoryBefore = memoryInUse();
  const start = process.cpuUsage();
  let cost: Cost | undefined;
  // Each workload ends by reading a key, which is the moment to measure.
  function stdin(): Uint8Array {
    const { user, system } = process.cpuUsage(start);
    cost ??= { size, cpuMs: (user + system) / 1000, memoryMb: memoryInUse() - memoryBefore };
    return new Uint8Array(0);
  }
  const inputs = { ...DEFAULT_INPUTS, args: [String(size)] };
  runProgram({ module, library, debug: source.debug, inputs, stdin, emit: recorder.record });
  const { end } = recorder.snapshot();
  if (!cost || end?.exitCode !== 0) throw new Error(`${name} failed: ${end?.fault?.detail ?? end?.exitCode}`);
  return cost;
}

async function measureWorkload(workload: Workload, repeats = REPEATS): Promise<ScalingRow> {
  const { name, size } = workload;
  const source = sourceOf(workload);
  const { wasmPath, diagnostics } = await execute({ source, inputs: { args: ['1'] } });
  if (!wasmPath) throw new Error(`${name} does not compile: ${diagnostics.map(({ detail }) => detail).join('\n')}`);
  const wasm = readFileSync(wasmPath);
  async function median(count: number): Promise<Cost> {
    const costs: Cost[] = [];
    while (costs.length < repeats) costs.push(await measureOnce(name, wasm, source, count));
    return costs.sort((a, b) => a.cpuMs - b.cpuMs)[repeats >> 1] as Cost;
  }
  // The larger size goes first, so that the smaller is not charged for warming up the engine.
  const tenfold = await median(size * 10);
  return { name, usual: await median(size), tenfold };
}

/** Each workload's cost in Node at its usual size and at ten times it. Linear growth is a ratio of 10 or less. */
export async function measureScaling(): Promise<ScalingRow[]> {
  const rows: ScalingRow[] = [];
  for (const workload of WORKLOADS) rows.push(await measureWorkload(workload));
  return rows;
}
