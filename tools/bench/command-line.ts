import { spawnRunref } from '../cli/spawn-runref';
import { programSource } from './driver';
import { ratioFigure, type Figure } from './figures';
import { runNatively } from './native';

const SAMPLES = 9;

/** The first run fills the cache, and is left out. */
export async function measureCommandLine(): Promise<Figure[]> {
  const [ours, native]: [number[], number[]] = [[], []];
  for (let edit = 0; edit <= SAMPLES; edit++) {
    const source = programSource('hello.c', edit);
    const { stdout, compileMs, runMs } = runNatively(source);
    native.push(compileMs + runMs);
    const started = performance.now();
    const outcome = spawnRunref({ 'hello.c': source.code }, ['run', 'hello.c']);
    ours.push(performance.now() - started);
    if (outcome.stdout !== stdout) throw new Error(`runref run printed ${outcome.stdout}${outcome.stderr}`);
  }
  return [ratioFigure('`runref run hello.c`', ours.slice(1), native.slice(1), 15)];
}
