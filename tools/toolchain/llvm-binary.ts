import { LIMITS } from '../../runtime/machine/limits';
import { leb128, PAGE_BYTES } from '../../runtime/machine/wasm-encoding';

/** `i64.const` of dlmalloc's page size and growth step, both 64 KiB, then an `i64.store` to its parameters. */
const SMALL_STEPS = Buffer.from('42808084808080c0003702f4fcd68800', 'hex');
/** The same with a step of 4 MiB, the largest that fits in as many bytes. */
const LARGE_STEPS = Buffer.from('4280808480808080203702f4fcd68800', 'hex');

/**
 * Makes LLVM's allocator grow its memory 4 MiB at a time. Each growth is slow in V8 and can start a garbage collection,
 * and a C++ compilation would otherwise make over a thousand.
 */
export function withLargeMemorySteps(binary: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
  let at = binary.indexOf(SMALL_STEPS);
  if (at < 0) throw new Error('This LLVM sets up its allocator differently: update tools/toolchain/llvm-binary.ts.');
  for (; at >= 0; at = binary.indexOf(SMALL_STEPS, at)) binary.set(LARGE_STEPS, at);
  return binary;
}

/** The memory section up to its maximum, which is 4 GiB and takes three bytes. */
const MEMORY_SECTION = Buffer.from('050701019602808004', 'hex');

/** So that a macro that expands without end fails in seconds, and does not take the tab down with it. */
export function withMemoryLimit(binary: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
  const at = binary.indexOf(MEMORY_SECTION);
  const maximum = leb128(LIMITS.compilerMemoryBytes / PAGE_BYTES);
  if (at < 0 || maximum.length !== 3)
    throw new Error('The memory limit does not fit: update tools/toolchain/llvm-binary.ts.');
  binary.set(maximum, at + MEMORY_SECTION.length - maximum.length);
  return binary;
}
