import type { System } from '../machine/system';
import type { Thread } from '../machine/thread';
import type { Crt } from './crt';

/** What `key` has in `copies`, made on first use. Nearly every call comes through here, so a hit is one look-up. */
function copyIn<Key extends object, State, Owner>(
  copies: Map<Key, unknown> | WeakMap<Key, unknown>,
  key: Key,
  create: (owner: Owner) => State,
  owner: Owner,
): State {
  const known = copies.get(key);
  if (known !== undefined || copies.has(key)) return known as State;
  const state = create(owner);
  copies.set(key, state);
  return state;
}

/** A family's global variables: made on first use, one copy for each instance of the runtime. */
export function processState<State>(create: (crt: Crt) => State): (crt: Crt) => State {
  return (crt) => copyIn(crt.state, create, create, crt);
}

/** State that belongs to Windows rather than to the runtime: one copy for the process, however many runtimes it has. */
export function windowsState<State>(create: (crt: Crt) => State): (crt: Crt) => State {
  return (crt) => copyIn(crt.machine.state, create, create, crt);
}

/** One copy for the run, which all its processes share. */
export function runState<State>(create: (system: System) => State): (system: System) => State {
  return (system) => copyIn(system.state, create, create, system);
}

/** Like `processState`, with a copy for each thread, which goes when the thread does. */
export function threadState<State>(create: (crt: Crt) => State): (crt: Crt) => State {
  const copies = processState(() => new WeakMap<Thread, State>());
  return (crt) => copyIn(copies(crt), crt.threads.current, create, crt);
}
