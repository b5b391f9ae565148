import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, declareType } from '../../calls/declare';
import type { Declarations, FunctionDeclaration } from '../../calls/declare';
import { processState } from '../../calls/state';
import * as c from '../../calls/types';
import { ProcessEnd } from '../../machine/faults';

type Handlers = (() => void)[];

/** Stands for the real table's running out of memory. */
const MAX_HANDLERS = 1_000_000;

const exitHandlers = processState((): Handlers => []);
const quickExitHandlers = processState((): Handlers => []);

/** The runtime's own clean-up, such as flushing streams. It runs after the program's handlers, and not on `_exit`. */
export const terminators = processState((): Handlers => []);

/** Each handler leaves the table before it runs, so it may register another or call `exit` itself. */
function runHandlers(pending: Handlers): void {
  for (let handler = pending.pop(); handler; handler = pending.pop()) handler();
}

/** What `exit` does before the process ends. */
export function shutDown(crt: Crt): void {
  runHandlers(exitHandlers(crt));
  runHandlers(terminators(crt));
}

export function exitProcess(crt: Crt, status: number): never {
  shutDown(crt);
  throw new ProcessEnd(status);
}

function register(crt: Crt, table: Handlers, handler: number, ...args: number[]): boolean {
  if (handler === 0 || table.length >= MAX_HANDLERS) return false;
  table.push(() => crt.call(handler, ...args));
  return true;
}

function ending(name: string, end: (crt: Crt, status: number) => never): FunctionDeclaration {
  return declareFunction({
    name,
    headers: ['stdlib.h', 'process.h'],
    noReturn: true,
    returns: c.nothing,
    params: { status: c.int },
    body: (crt, { status }) => end(crt, status),
  });
}

function endAtOnce(_crt: Crt, status: number): never {
  throw new ProcessEnd(status);
}

function standardRegistration(name: string, table: typeof exitHandlers): FunctionDeclaration {
  return declareFunction({
    name,
    headers: ['stdlib.h'],
    returns: c.int,
    params: { handler: c.callback('void (*)(void)') },
    body: (crt, { handler }) => (register(crt, table(crt), handler) ? 0 : -1),
  });
}

function microsoftRegistration(name: string): Declarations {
  const type = c.callback(`${name}_t`);
  return [
    declareType({ name: type.spelling, headers: ['stdlib.h'], definition: `typedef int (*${type.spelling})(void);` }),
    declareFunction({
      name,
      headers: ['stdlib.h'],
      returns: type,
      params: { handler: type },
      body: (crt, { handler }) => (register(crt, exitHandlers(crt), handler) ? handler : 0),
    }),
  ];
}

export const declarations: Declarations = [
  declareConstants(['stdlib.h'], { EXIT_SUCCESS: 0, EXIT_FAILURE: 1 }),
  ending('exit', exitProcess),
  ending('_exit', endAtOnce),
  ending('_Exit', endAtOnce),
  ending('quick_exit', (crt, status) => {
    runHandlers(quickExitHandlers(crt));
    throw new ProcessEnd(status);
  }),
  standardRegistration('atexit', exitHandlers),
  standardRegistration('at_quick_exit', quickExitHandlers),
  microsoftRegistration('_onexit'),
  microsoftRegistration('_onexit_m'),
  // The compiler registers static destructors through this.
  declareFunction({
    name: '__cxa_atexit',
    headers: [],
    internal: true,
    returns: c.int,
    params: { destructor: c.callback('void (*)(void *)'), object: c.pointer(), module: c.pointer() },
    body: (crt, { destructor, object }) => (register(crt, exitHandlers(crt), destructor, object) ? 0 : -1),
  }),
];
