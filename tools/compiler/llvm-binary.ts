// Changes to the LLVM binary. Each keeps its length, so nothing else in the 75 MB moves.
import { LIMITS } from '../../runtime/machine/limits';
import { ByteReader } from '../../runtime/machine/wasm/bytes';
import { KIND, leb128, name, PAGE_BYTES, PREAMBLE, SECTION, vector } from '../../runtime/machine/wasm/encoding';
import { LLVM_EXPORTS, LLVM_VARIABLES_START } from '../../runtime/toolchain/llvm/llvm';

interface Patch {
  what: string;
  from: Buffer;
  to: Buffer;
  count: number;
}

const hex = (digits: string): Buffer => Buffer.from(digits, 'hex');

/** Every place to change lies this near the start: the C library comes first in the code. */
const SEARCHED_BYTES = 2 ** 20;
const START_FUNCTION = 0x25;

const PATCHES: Patch[] = [
  {
    // Each growth is slow in V8, and a C++ compilation would make over a thousand. This is an `i64.const` of dlmalloc's
    // page size and growth step, then an `i64.store`. The step goes from 64 KiB to 4 MiB, the largest that fits.
    what: "the allocator's growth step",
    from: hex('42808084808080c0003702f4fcd68800'),
    to: hex('4280808480808080203702f4fcd68800'),
    count: 2,
  },
  {
    // A reused instance must reuse the memory that it has grown by. `i32.const __heap_end` becomes
    // `memory.size; i32.const 16; i32.shl; nop`.
    what: "the heap's end",
    from: hex('418080d88800'),
    to: hex('3f0041107401'),
    count: 4,
  },
  {
    // So that a macro that expands without end fails in seconds, and does not take the tab down with it.
    what: 'the memory limit',
    from: hex('050701019602808004'),
    to: Buffer.from([...hex('050701019602'), ...leb128(LIMITS.compilerMemoryBytes / PAGE_BYTES)]),
    count: 1,
  },
  {
    // Shorter names make room for the stack pointer, which is put back between commands.
    what: 'the exports',
    from: Buffer.from(
      vector([
        [...name('memory'), KIND.memory, 0],
        [...name('_start'), KIND.function, START_FUNCTION],
      ]),
    ),
    to: Buffer.from(
      vector([
        [...name(LLVM_EXPORTS.memory), KIND.memory, 0],
        [...name(LLVM_EXPORTS.start), KIND.function, START_FUNCTION],
        [...name(LLVM_EXPORTS.stackPointer), KIND.global, 0],
      ]),
    ),
    count: 1,
  },
];

/** The linker writes two data segments, constants and then variables. Those that start as zero follow in memory. */
function variablesStart(binary: Uint8Array): number | undefined {
  for (const sections = new ByteReader(binary, PREAMBLE.length); !sections.atEnd;) {
    const [id, content] = [sections.byte(), new ByteReader(sections.sized())];
    if (id !== SECTION.data) continue;
    const addresses = content.vector(() => {
      const [, address] = [content.take(2), content.signed(), content.byte(), content.sized()];
      return address;
    });
    return addresses.length === 2 ? addresses[1] : undefined;
  }
  return undefined;
}

/** Changes the binary in place. Throws if it is not the one that the changes were worked out for. */
export function adaptLlvm(binary: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
  const start = binary.subarray(0, SEARCHED_BYTES);
  for (const { what, from, to, count } of PATCHES) {
    const places: number[] = [];
    for (let at = start.indexOf(from); at >= 0; at = start.indexOf(from, at + 1)) places.push(at);
    if (places.length !== count || to.length !== from.length) {
      throw new Error(`Cannot change ${what} in this LLVM: update tools/compiler/llvm-binary.ts.`);
    }
    for (const at of places) binary.set(to, at);
  }
  if (variablesStart(binary) !== LLVM_VARIABLES_START) {
    throw new Error('This LLVM has its variables elsewhere: update LLVM_VARIABLES_START.');
  }
  return binary;
}
