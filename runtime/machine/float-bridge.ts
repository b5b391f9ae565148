import type { WasmFunction } from './program';
import {
  KIND,
  leb128,
  name,
  PREAMBLE,
  SECTION,
  section,
  signature,
  sized,
  vector,
  type WasmType,
} from './wasm/encoding';
import { OP } from './wasm/opcodes';

export interface BridgedFunction {
  params: WasmType[];
  result?: WasmType;
  target: WasmFunction;
}

const STORE = { f32: OP.f32Store, f64: OP.f64Store };
const LOAD = { f32: OP.f32Load, f64: OP.f64Load };

export const SLOT_BYTES = 8;

export function isFloat(type: WasmType | undefined): type is 'f32' | 'f64' {
  return type === 'f32' || type === 'f64';
}

function body({ params, result }: BridgedFunction, index: number): number[] {
  const stores = params.flatMap((type, slot) =>
    isFloat(type) ? [OP.i32Const, 0, OP.localGet, slot, STORE[type], 0, ...leb128(slot * SLOT_BYTES)] : [],
  );
  const call = [...params.flatMap((_, slot) => [OP.localGet, slot]), OP.call, ...leb128(index)];
  const load = isFloat(result) ? [OP.i32Const, 0, LOAD[result], 0, 0] : [];
  return sized([...vector([]), ...stores, ...call, ...load, OP.end]);
}

/**
 * JavaScript may drop the sign and payload of a NaN, and a program can see both. This wraps each function in a few wasm
 * instructions that copy floating-point argument N to slot N of `slots`, and take a floating-point result from slot 0.
 */
export function bridgeFloats(functions: BridgedFunction[], slots: WebAssembly.Memory): WasmFunction[] {
  const each = (encode: (entry: BridgedFunction, index: number) => number[]): number[][] => functions.map(encode);
  const bytes = [
    ...PREAMBLE,
    ...section(SECTION.type, [
      ...each(({ params, result }) => signature(params, isFloat(result) ? undefined : result)),
      ...each(({ params, result }) => signature(params, result)),
    ]),
    ...section(SECTION.import, [
      ...each((_, index) => [...name('host'), ...name(index), KIND.function, ...leb128(index)]),
      [...name('host'), ...name('slots'), KIND.memory, 0, 1],
    ]),
    ...section(
      SECTION.function,
      each((_, index) => leb128(functions.length + index)),
    ),
    ...section(
      SECTION.export,
      each((_, index) => [...name(index), KIND.function, ...leb128(functions.length + index)]),
    ),
    ...section(SECTION.code, each(body)),
  ];
  const host = { slots, ...Object.fromEntries(functions.map(({ target }, index) => [index, target])) };
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes)), { host });
  return functions.map((_, index) => exports[index] as WasmFunction);
}
