import { LINE_EXPORT } from '../../machine/program';
import { ByteReader, ByteWriter } from './bytes';
import { instrumentFunction } from './instrument-function';
import { readLineTable, type LineRow } from './line-table';
import { KIND, PREAMBLE, SECTION, type Layout, type LinkedModule } from './linked-module';
import { OP, TYPE } from './opcodes';

const MUTABLE = 1;

/** A section with one more entry, to be written by the caller. */
function extended(content: Uint8Array): ByteWriter {
  const reader = new ByteReader(content);
  return new ByteWriter().unsigned(reader.unsigned() + 1).append(content.subarray(reader.at));
}

function instrumentCode(content: Uint8Array, module: LinkedModule, layout: Layout, lines: LineRow[][]): Uint8Array {
  const reader = new ByteReader(content);
  const out = new ByteWriter().unsigned(reader.unsigned());
  let next = 0;
  for (const parameters of module.parameterCounts()) {
    const body = reader.sized();
    const rows = (lines[next]?.[0]?.offset ?? Infinity) < reader.at ? lines[next++] : undefined;
    out.sized(instrumentFunction({ body, parameters, offset: reader.at - body.length, rows }, layout));
  }
  return out.bytes;
}

/**
 * Gives a linked program what wasm lacks: faults for null pointers and read-only data, and a global that holds the
 * line now executing. Debug information is dropped.
 * @param fileName The file whose lines count, or undefined to report none.
 */
export function instrument(module: LinkedModule, fileName: string | undefined): Uint8Array<ArrayBuffer> {
  const layout = module.layout();
  const table = module.custom('.debug_line');
  const lines = table && fileName ? readLineTable(table, fileName) : [];
  const rewrites: Record<number, (content: Uint8Array) => Uint8Array> = {
    [SECTION.global]: (content) =>
      extended(content).append(Uint8Array.of(TYPE.i32, MUTABLE, OP.i32Const, 0, OP.end)).bytes,
    [SECTION.export]: (content) =>
      extended(content).sized(new TextEncoder().encode(LINE_EXPORT)).byte(KIND.global).unsigned(layout.line).bytes,
    [SECTION.code]: (content) => instrumentCode(content, module, layout, lines),
  };
  const out = new ByteWriter().append(PREAMBLE);
  for (const { id, content } of module.sections) {
    if (id !== SECTION.custom) out.byte(id).sized(rewrites[id]?.(content) ?? content);
  }
  return out.bytes.slice();
}
