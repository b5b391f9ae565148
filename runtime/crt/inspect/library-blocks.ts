import type { AddressRange } from '../../machine/memory';
import type { Crt } from '../core/crt';
import type { LiveBlock } from '../malloc/live-blocks';

const POINTER_BYTES = 4;

/** The C++ library's variables. The linker puts them after the program's, first among data and again among zeros. */
function libraryVariables({ machine: { program } }: Crt): AddressRange[] {
  const [data, programZeros, zeros] = ['__runref_library_data', '__runref_zeros_start', '__runref_library_zeros'].map(
    (name) => program.addressOf(name),
  );
  if (data === undefined || programZeros === undefined || zeros === undefined) return [];
  return [
    { start: data, end: programZeros },
    { start: zeros, end: program.heapBase },
  ];
}

/** The addresses of the blocks that the C++ library's variables lead to, such as the locale of `std::cout`. */
export function heldByLibrary(crt: Crt, blocks: LiveBlock[]): Set<number> {
  const sizes = new Map(blocks.map(({ address, size }) => [address, size]));
  const held = new Set<number>();
  const pending = libraryVariables(crt);
  for (let range = pending.pop(); range; range = pending.pop()) {
    for (let at = range.start; at + POINTER_BYTES <= range.end; at += POINTER_BYTES) {
      const pointer = crt.memory.u32(at);
      const size = sizes.get(pointer);
      if (size === undefined || held.has(pointer)) continue;
      held.add(pointer);
      pending.push({ start: pointer, end: pointer + size });
    }
  }
  return held;
}
