// The binary format's building blocks, for the modules that the runtime makes or rewrites.
import { ByteWriter } from './bytes';
import { TYPE } from './opcodes';

export type WasmType = 'i32' | 'i64' | 'f32' | 'f64';

export const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
export const PAGE_BYTES = 0x10000;
export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
};
/** Of an import or an export. */
export const KIND = { function: 0, table: 1, memory: 2, global: 3 };

export const leb128 = (value: number): number[] => [...new ByteWriter(5).unsigned(value).bytes];
export const signedLeb128 = (value: number): number[] => [...new ByteWriter(5).signed(value).bytes];
export const vector = (items: number[][]): number[] => [...leb128(items.length), ...items.flat()];
export const sized = (bytes: number[]): number[] => [...leb128(bytes.length), ...bytes];
export const name = (text: string | number): number[] => sized([...new TextEncoder().encode(String(text))]);
export const section = (id: number, items: number[][]): number[] => [id, ...sized(vector(items))];

export function signature(params: WasmType[], result: WasmType | undefined): number[] {
  const codes = (types: WasmType[]): number[] => vector(types.map((type) => [TYPE[type]]));
  return [TYPE.function, ...codes(params), ...codes(result ? [result] : [])];
}
