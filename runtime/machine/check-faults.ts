import { BAD_ACCESS, BAD_COOKIE, BAD_DIVISION, BAD_INDEX, STACK_OVERFLOW, type FAULT_IMPORTS } from './check-imports';
import { POINTER_BYTES } from './data-model';
import { accessViolation, crash, divideByZero, stackOverflow, type ProcessEnd } from './faults';
import { NULL_GUARD_BYTES } from './limits';
import type { Memory } from './memory';

/** A file name, a line and a column. */
const SOURCE_LOCATION_BYTES = POINTER_BYTES + 8;
/** Offsets in the record that clang's sanitizer passes for an index, and in its description of a type. */
const INDEX_CHECK = { arrayType: SOURCE_LOCATION_BYTES, indexType: SOURCE_LOCATION_BYTES + POINTER_BYTES };
const TYPE = { info: 2, name: 4 };

/** An index of more than 32 bits is passed by address. */
function readIndex(memory: Memory, type: number, handle: number): number | bigint {
  const info = memory.u16(type + TYPE.info);
  const [isSigned, bits] = [(info & 1) === 1, 2 ** (info >> 1)];
  if (bits > 32) return isSigned ? memory.i64(handle) : memory.u64(handle);
  return isSigned ? (handle << (32 - bits)) >> (32 - bits) : handle;
}

/** The type as clang prints it, with typedefs resolved: `char[8]`. */
function readTypeName(memory: Memory, type: number): string {
  const name = type + TYPE.name;
  const quoted = new TextDecoder().decode(memory.bytes(name, memory.distanceTo(0, name)));
  return /'(.*)'/.exec(quoted.split('(aka ').at(-1) ?? '')?.[1] ?? quoted;
}

function indexOutOfBounds(memory: Memory, check: number, handle: number): ProcessEnd {
  const index = readIndex(memory, memory.readPointer(check + INDEX_CHECK.indexType), handle);
  const type = readTypeName(memory, memory.readPointer(check + INDEX_CHECK.arrayType));
  // The outermost length comes first, after any template arguments of the element.
  const length = Number(/\[(\d+)\]/.exec(type.slice(type.lastIndexOf('>') + 1).replace(/\[\D.*/, ''))?.[1] ?? NaN);
  const array =
    length > 0 ? `an array of length ${length} (${type}), whose last index is ${length - 1}` : `an array (${type})`;
  return crash({
    kind: 'index-out-of-bounds',
    title: 'Array index out of bounds',
    detail: `Index ${index} is outside ${array}. Windows does not check this: there the program may go on with whatever lies beside the array.`,
  });
}

function overwrittenCookie(): ProcessEnd {
  return crash({
    kind: 'stack-overrun',
    title: 'Stack buffer overrun',
    detail:
      'The function that begins here was about to return, and something had written past the end of one of its local variables. Look for an array that is too small. Microsoft’s compiler adds a similar check by default (/GS), though not for the smallest variables.',
  });
}

/** The fault behind each import that a failed check calls. */
export function checkFaults(
  memory: Memory,
): Record<(typeof FAULT_IMPORTS)[number], (first: number, second: number) => ProcessEnd> {
  return {
    [BAD_ACCESS]: (address, isWrite) =>
      address < NULL_GUARD_BYTES ? accessViolation(isWrite ? 'write' : 'read', address) : memory.readOnlyFault(address),
    [STACK_OVERFLOW]: () => stackOverflow(),
    [BAD_DIVISION]: divideByZero,
    [BAD_INDEX]: (check, index) => indexOutOfBounds(memory, check, index),
    [BAD_COOKIE]: overwrittenCookie,
  };
}
