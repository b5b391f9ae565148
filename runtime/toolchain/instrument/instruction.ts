import type { ByteReader } from '../../machine/wasm/bytes';
import { isLoad, isNumeric, OP, PREFIXED, storedType } from '../../machine/wasm/opcodes';

/** Something that C and C++ do not compile to: it came from assembly, an attribute or a builtin. */
export class ForeignCode extends Error {}

const foreignInstruction = (): ForeignCode =>
  new ForeignCode(
    'The program uses a WebAssembly instruction that Runref does not run. Remove the assembly or builtin.',
  );

/**
 * Moves past the immediates of an instruction, and returns the one that matters: an access's offset, a constant, an
 * index, or the second opcode of a prefixed instruction.
 */
export function readImmediate(reader: ByteReader, opcode: number): number {
  if (isNumeric(opcode)) return 0;
  if (isLoad(opcode) || storedType(opcode)) {
    reader.unsigned();
    return reader.unsigned();
  }
  switch (opcode) {
    case OP.localGet:
    case OP.localSet:
    case OP.localTee:
    case OP.globalGet:
    case OP.globalSet:
    case OP.call:
    case OP.br:
    case OP.brIf:
    case OP.block:
    case OP.loop:
    case OP.if:
    case OP.try:
    case OP.catch:
    case OP.throw:
    case OP.rethrow:
    case OP.delegate:
    case OP.memorySize:
      return reader.unsigned();
    case OP.i32Const:
    case OP.i64Const:
      return reader.signed();
    case OP.end:
    case OP.return:
    case OP.unreachable:
    case OP.nop:
    case OP.else:
    case OP.catchAll:
    case OP.drop:
    case OP.select:
      return 0;
    case OP.f32Const:
      return reader.take(4).length;
    case OP.f64Const:
      return reader.take(8).length;
    case OP.callIndirect:
      reader.unsigned();
      return reader.unsigned();
    case OP.brTable:
      reader.vector(() => reader.unsigned());
      return reader.unsigned();
    case OP.prefixed: {
      const second = reader.unsigned();
      if (second === PREFIXED.memoryCopy) reader.take(2);
      else if (second === PREFIXED.memoryFill) reader.take(1);
      else if (second > PREFIXED.lastConversion) throw foreignInstruction();
      return second;
    }
    default:
      throw foreignInstruction();
  }
}
