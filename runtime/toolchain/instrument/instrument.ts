import { ENTRY_POINTS } from '../../crt/startup/entry-points';
import { LINE_EXPORT } from '../../machine/program';
import { ByteReader, ByteWriter } from '../../machine/wasm/bytes';
import { KIND, PREAMBLE, SECTION } from '../../machine/wasm/encoding';
import { OP, TYPE } from '../../machine/wasm/opcodes';
import { instrumentFunction, type FunctionBody } from './instrument-function';
import { readLineTable, type LineRow } from './line-table';
import type { Layout, LinkedModule } from './linked-module';
import { outlineLoops } from './outline-loops';

const MUTABLE = 1;
const GLOBAL_FROM_ZERO = Uint8Array.of(TYPE.i32, MUTABLE, OP.i32Const, 0, OP.end);

/** A section with more entries, which `write` adds. */
function extended<Entry>(
  content: Uint8Array,
  entries: Entry[],
  write: (out: ByteWriter, entry: Entry, index: number) => unknown,
): Uint8Array {
  const reader = new ByteReader(content);
  const out = new ByteWriter().unsigned(reader.unsigned() + entries.length).append(content.subarray(reader.at));
  entries.forEach((entry, index) => write(out, entry, index));
  return out.bytes;
}

function codeSection(bodies: FunctionBody[]): Uint8Array {
  const [out, declarations] = [new ByteWriter().unsigned(bodies.length), new ByteWriter()];
  for (const { locals, code } of bodies) {
    declarations.length = 0;
    declarations.unsigned(locals.length);
    for (const type of locals) declarations.unsigned(1).byte(type);
    out
      .unsigned(declarations.length + code.length)
      .append(declarations.bytes)
      .append(code);
  }
  return out.bytes;
}

function instrumentCode(
  module: LinkedModule,
  layout: Layout,
  lines: LineRow[][],
): { all: FunctionBody[]; readers: Map<number, FunctionBody> } {
  const reader = new ByteReader(module.content(SECTION.code));
  const parametersOf = module.parameterTypes();
  const readers = new Map<number, FunctionBody>();
  const all = Array.from({ length: reader.unsigned() }, (_, index) => {
    const body = reader.sized();
    const rows = (lines[readers.size]?.[0]?.offset ?? Infinity) < reader.at ? lines[readers.size] : undefined;
    const parameters = parametersOf[index] ?? [];
    const instrumented = instrumentFunction({ body, parameters, offset: reader.at - body.length, rows }, layout);
    if (rows) readers.set(module.imports.length + index, instrumented);
    return instrumented;
  });
  return { all, readers };
}

/**
 * Gives a linked program what wasm lacks: faults for null pointers and read-only data, a global that holds the
 * line now executing, and points at which it can be stopped. Debug information is dropped.
 * @param fileName The file whose lines count, or undefined to report none.
 */
export function instrument(module: LinkedModule, fileName: string | undefined): Uint8Array<ArrayBuffer> {
  const layout = module.layout();
  const table = module.custom('.debug_line');
  const { all, readers } = instrumentCode(module, layout, table && fileName ? readLineTable(table, fileName) : []);
  const entries = ENTRY_POINTS.flatMap((name) => module.exports.get(name) ?? []);
  const loops = outlineLoops(readers, entries, module.imports.length + all.length);
  const firstType = new ByteReader(module.content(SECTION.type)).unsigned();
  const rewrites: Record<number, (content: Uint8Array) => Uint8Array> = {
    [SECTION.type]: (content) =>
      extended(content, loops, (out, { parameters }) =>
        out.byte(TYPE.function).sized(Uint8Array.from(parameters)).sized(Uint8Array.of(TYPE.i32)),
      ),
    [SECTION.function]: (content) => extended(content, loops, (out, _, index) => out.unsigned(firstType + index)),
    [SECTION.global]: (content) =>
      extended(content, [layout.line, layout.countdown], (out) => out.append(GLOBAL_FROM_ZERO)),
    [SECTION.export]: (content) =>
      extended(content, [LINE_EXPORT], (out, name) =>
        out.sized(new TextEncoder().encode(name)).byte(KIND.global).unsigned(layout.line),
      ),
    [SECTION.code]: () => codeSection([...all, ...loops]),
  };
  const out = new ByteWriter().append(Uint8Array.from(PREAMBLE));
  for (const { id, content } of module.sections) {
    if (id !== SECTION.custom) out.byte(id).sized(rewrites[id]?.(content) ?? content);
  }
  return out.bytes.slice();
}
