// A DLL linked with /MT has its own copy of the runtime. Here a program marks which of its calls that copy receives.
import { narrow } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareMacro, type Declarations } from '../../calls/declare';
import { PROGRAM_CALL_PREFIX } from '../../calls/library';
import * as c from '../../calls/types';
import type { WasmFunction } from '../../machine/program';
import { threadsInDll } from '../../windows/threads/threads-in-dll';
import { environmentTable } from '../stdlib/environment';
import { shutDown, terminators } from '../stdlib/exit';
import { currentProcess } from './process';

const headers = ['runref.h'];
const SWITCH = '__runref_select_dll';

export function usesDll(imports: string[]): boolean {
  return imports.includes(PROGRAM_CALL_PREFIX + SWITCH);
}

/** Imports that send each call to the runtime of the module that the calling thread is in. */
export function dispatchByModule(
  crt: Crt,
  program: Record<string, WasmFunction>,
  dll: Record<string, WasmFunction>,
): Record<string, WasmFunction> {
  const inDll = threadsInDll(crt);
  const dispatchers = Object.keys(program).map((name): [string, WasmFunction] => [
    name,
    (...args) => (inDll.has(crt.threads.current) ? dll : program)[name]?.(...args),
  ]);
  return Object.fromEntries(dispatchers);
}

/** The DLL loads before the program starts, and is detached after the program's own clean-up. */
export function initializeDll(crt: Crt, dll: Crt): void {
  currentProcess(crt).runtimes.push(dll);
  dll.errno = 0;
  environmentTable(dll, narrow).array();
  terminators(crt).push(() => {
    threadsInDll(crt).add(crt.threads.current);
    shutDown(dll);
  });
}

export const declarations: Declarations = [
  declareFunction({
    name: SWITCH,
    headers,
    internal: true,
    returns: c.int,
    params: { inDll: c.int },
    body(crt, { inDll }) {
      const wasInDll = threadsInDll(crt).delete(crt.threads.current);
      if (inDll !== 0) threadsInDll(crt).add(crt.threads.current);
      return Number(wasInDll);
    },
  }),
  declareMacro({
    name: 'RUNREF_DLL_FUNCTION',
    headers,
    syntax: 'RUNREF_DLL_FUNCTION;',
    definition: `static inline void __runref_leave_dll(int *__was_in_dll) { ${SWITCH}(*__was_in_dll); }
#define RUNREF_DLL_FUNCTION \\
    __attribute__((cleanup(__runref_leave_dll), unused)) int __was_in_dll = ${SWITCH}(1)`,
  }),
];
