import type { Thread } from '../../machine/thread';
import type { Crt } from './crt';

/** What `key` has in `copies`, made on first use. Nearly every call comes through here, so a hit is one look-up. */
function copyIn<Key extends object, State>(
  copies: Map<Key, unknown> | WeakMap<Key, unknown>,
  key: Key,
  create: (crt: Crt) => State,
  crt: Crt,
): State {
  const known = copies.get(key);
  if (known !== undefined || copies.has(key)) return known as State;
  const state = create(crt);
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

/** Like `processState`, with a copy for each thread, which goes when the thread does. */
export function threadState<State>(create: (crt: Crt) => State): (crt: Crt) => State {
  const copies = processState(() => new WeakMap<Thread, State>());
  return (crt) => copyIn(copies(crt), crt.threads.current, create, crt);
}
