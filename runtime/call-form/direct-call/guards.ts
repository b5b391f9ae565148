// Nothing marks the end of a C array, so each object is followed by bytes that no correct call touches. A plan runs
// twice, with different bytes there: a write shows in one run at least, and a read makes the two runs differ.
import { bytesOfString } from '../../calls/chars';
import type { Memory } from '../../machine/memory';
import { endOf, FIRST_LITERAL } from '../plan/layout';
import type { MemoryObject, Plan } from '../plan/plan';

export type Filling = 'zeros' | 'junk';

const TERMINATOR_BYTES = 4;

/** Junk differs from one object to the next. Its digit and letters of both cases matter to whatever parses or converts. */
function junk({ address }: MemoryObject, length: number): Uint8Array {
  const seed = address >> 4;
  const pattern = [0x31 + (seed % 7), 0x61 + (seed % 23), 0x41 + (seed % 19)];
  return new Uint8Array(length).map((_, index) => pattern[index % pattern.length] ?? 0);
}

/** A guard ends in zeros, so that a runaway string does too. */
function guardOf(object: MemoryObject, filling: Filling): Uint8Array {
  const length = endOf(object) - object.address - object.size;
  return filling === 'zeros' ? new Uint8Array(length) : junk(object, length).fill(0, -TERMINATOR_BYTES);
}

export function constantBytesOf({ literals }: Plan): number {
  const last = literals.at(-1);
  return last ? endOf(last) - FIRST_LITERAL : 0;
}

/** Writes straight to the wasm memory, as a loader would, because the runtime refuses writes to constants. */
export function placeConstants({ buffer }: WebAssembly.Memory, { literals }: Plan, filling: Filling): void {
  const memory = new Uint8Array(buffer);
  for (const literal of literals) {
    memory.set(bytesOfString(literal.bytes), literal.address);
    memory.set(guardOf(literal, filling), literal.address + literal.size);
  }
}

export function placeGuards(memory: Memory, { variables, argumentLists }: Plan, filling: Filling): void {
  for (const object of [...variables, ...argumentLists]) {
    memory.setBytes(object.address + object.size, guardOf(object, filling));
  }
  // The padding between arguments is no more to be read than what follows them.
  if (filling === 'junk') for (const list of argumentLists) memory.setBytes(list.address, junk(list, list.size));
}

/** The first variable that has been written past. */
export function overrunVariable(memory: Memory, { variables }: Plan, filling: Filling): MemoryObject | undefined {
  return variables.find((variable) => {
    const guard = guardOf(variable, filling);
    return memory.bytes(variable.address + variable.size, guard.length).some((byte, index) => byte !== guard[index]);
  });
}
