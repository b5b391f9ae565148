import { ByteReader } from '../../machine/wasm/bytes';

/** From `offset` in the code section on, the code belongs to `line` of the reader's file, or to none if that is 0. */
export interface LineRow {
  offset: number;
  line: number;
}

const STANDARD = { extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8, fixedAdvancePc: 9 };
const EXTENDED = { endSequence: 1, setAddress: 2 };
/** The linker gives this address to the functions that it dropped. */
const TOMBSTONE = 0xffffffff;

interface Header {
  lineBase: number;
  lineRange: number;
  /** The first special opcode. */
  opcodeBase: number;
  operandCounts: Uint8Array;
  /** File 1 comes first. */
  paths: string[];
}

function readHeader(reader: ByteReader): Header {
  // The version, the header's length, and three fields that are constant for wasm.
  reader.take(2 + 4 + 3);
  const lineBase = (reader.byte() << 24) >> 24;
  const [lineRange, opcodeBase] = [reader.byte(), reader.byte()];
  const operandCounts = reader.take(opcodeBase - 1);
  const [folders, paths]: [string[], string[]] = [[''], []];
  for (let folder = reader.terminated(); folder; folder = reader.terminated()) folders.push(`${folder}/`);
  for (let name = reader.terminated(); name; name = reader.terminated()) {
    const [folder] = [reader.unsigned(), reader.unsigned(), reader.unsigned()];
    paths.push(folders[folder] + name);
  }
  return { lineBase, lineRange, opcodeBase, operandCounts, paths };
}

/** Each function is one sequence. */
function readSequence(reader: ByteReader, header: Header, fileName: string): LineRow[] {
  const { lineBase, lineRange, opcodeBase, operandCounts, paths } = header;
  const rows: LineRow[] = [];
  let [offset, line, file] = [0, 1, 1];
  const addRow = (): number => rows.push({ offset, line: paths[file - 1] === fileName ? line : 0 });
  for (;;) {
    const opcode = reader.byte();
    if (opcode >= opcodeBase) {
      offset += Math.floor((opcode - opcodeBase) / lineRange);
      line += lineBase + ((opcode - opcodeBase) % lineRange);
      addRow();
    } else if (opcode === STANDARD.extended) {
      const operation = new ByteReader(reader.sized());
      const kind = operation.byte();
      if (kind === EXTENDED.endSequence) return rows;
      if (kind === EXTENDED.setAddress) offset = operation.fixed(4);
    } else if (opcode === STANDARD.copy) addRow();
    else if (opcode === STANDARD.advancePc) offset += reader.unsigned();
    else if (opcode === STANDARD.advanceLine) line += reader.signed();
    else if (opcode === STANDARD.setFile) file = reader.unsigned();
    else if (opcode === STANDARD.constAddPc) offset += Math.floor((255 - opcodeBase) / lineRange);
    else if (opcode === STANDARD.fixedAdvancePc) offset += reader.fixed(2);
    else for (let left = operandCounts[opcode - 1] ?? 0; left > 0; left--) reader.unsigned();
  }
}

/**
 * The rows of each function that has code from `fileName`, in the order of the code section. `section` is a DWARF 4
 * `.debug_line`, of which the program's own unit is the only one.
 */
export function readLineTable(section: Uint8Array, fileName: string): LineRow[][] {
  const outer = new ByteReader(section);
  const reader = new ByteReader(outer.take(outer.fixed(4)));
  const header = readHeader(reader);
  const functions: LineRow[][] = [];
  while (!reader.atEnd) functions.push(readSequence(reader, header, fileName));
  const startOf = (rows: LineRow[]): number => rows[0]?.offset ?? TOMBSTONE;
  return functions
    .filter((rows) => startOf(rows) < TOMBSTONE && rows.some(({ line }) => line > 0))
    .sort((left, right) => startOf(left) - startOf(right));
}
