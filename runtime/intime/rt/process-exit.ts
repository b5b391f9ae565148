// The C library's ways to end a process, made to end only the caller's when that is not the one that runs `main`.
import type { Declarations, FunctionDeclaration } from '../../calls/declare';
import { declarations as crtDeclarations } from '../../crt/stdlib/exit';
import { ThreadEnd, type ThreadRoutine } from '../../machine/thread';
import { kernelOf, kernelState, type Kernel } from '../kernel/kernel';
import type { RtProcess } from '../kernel/rt-process';
import { endProcess } from './process';

const MAX_HANDLERS = 10_000;

const handlerTables = kernelState(() => new WeakMap<RtProcess, number[]>());

function exitHandlers(kernel: Kernel): number[] {
  const handlers = handlerTables(kernel).get(kernel.process) ?? [];
  handlerTables(kernel).set(kernel.process, handlers);
  return handlers;
}

function endAtOnce(kernel: Kernel, status: number): never {
  endProcess(kernel, kernel.process, status);
  throw new ThreadEnd();
}

/** What follows the return from a loaded process's `main`. The thread may be deleted while a handler waits. */
export function* returnFromMain(kernel: Kernel, status: number): ThreadRoutine {
  const handlers = exitHandlers(kernel);
  for (let handler = handlers.pop(); handler; handler = handlers.pop()) {
    yield { target: kernel.crt.machine.program.functionAt(handler), args: [] };
  }
  endAtOnce(kernel, status);
}

function exitLoadedProcess(kernel: Kernel, status: number): never {
  const handlers = exitHandlers(kernel);
  for (let handler = handlers.pop(); handler; handler = handlers.pop()) kernel.crt.call(handler);
  return endAtOnce(kernel, status);
}

function registerHandler(kernel: Kernel, handler: number): number {
  const handlers = exitHandlers(kernel);
  if (handler === 0 || handlers.length >= MAX_HANDLERS) return -1;
  handlers.push(handler);
  return 0;
}

/** Each takes the function's one argument. */
const IN_LOADED_PROCESS: Record<string, (kernel: Kernel, argument: number) => unknown> = {
  exit: exitLoadedProcess,
  _exit: endAtOnce,
  _Exit: endAtOnce,
  quick_exit: endAtOnce,
  atexit: registerHandler,
};

export const declarations: Declarations = crtDeclarations.flatMap((original): FunctionDeclaration[] => {
  if (!('kind' in original) || original.kind !== 'function') return [];
  const replacement = IN_LOADED_PROCESS[original.name];
  if (!replacement) return [];
  const body: FunctionDeclaration['body'] = (crt, args) => {
    const kernel = kernelOf(crt);
    if (kernel.process === kernel.mainProcess) return original.body(crt, args);
    return replacement(kernel, Number(Object.values(args)[0]));
  };
  return [{ ...original, body }];
});
