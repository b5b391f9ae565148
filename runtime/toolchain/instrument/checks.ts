import { NULL_GUARD_BYTES } from '../../machine/limits';
import type { ByteWriter } from '../../machine/wasm/bytes';
import { OP, TYPE } from '../../machine/wasm/opcodes';
import { writeConversion } from './conversions';
import type { Layout } from './linked-module';

type Access = 'read' | 'write';

/** A step is a turn of a loop, a call of a function that calls others, or `2 ** STEP_BYTES_LOG2` bytes copied. */
const STEPS_PER_STOP_POINT = 8000;
const STEP_BYTES_LOG2 = 8;

/** Writes the code that is inserted into one function. Each check leaves the operand stack as it found it. */
export class Checks {
  /** The types of the locals that this code needs, which follow the function's own. */
  readonly addedLocals: number[] = [];
  private readonly localsByUse = new Map<string | number, number>();

  constructor(
    private readonly out: ByteWriter,
    private readonly layout: Layout,
    private readonly ownLocals: number,
  ) {}

  setLine(line: number): void {
    this.constant(line).emit(OP.globalSet, this.layout.line);
  }

  saveCallersLine(): void {
    this.emit(OP.globalGet, this.layout.line).emit(OP.localSet, this.local('caller'));
  }

  restoreCallersLine(): void {
    this.emit(OP.localGet, this.local('caller')).emit(OP.globalSet, this.layout.line);
  }

  beforeLoad(offset: number): void {
    const address = this.local('address');
    this.emit(OP.localTee, address).check('read', address, offset).emit(OP.localGet, address);
  }

  beforeStore(offset: number, type: number): void {
    const [address, value] = [this.local('address'), this.local(type, type)];
    this.emit(OP.localSet, value).emit(OP.localTee, address).check('write', address, offset);
    this.emit(OP.localGet, address).emit(OP.localGet, value);
  }

  /** For `memory.copy` and `memory.fill`, whose second operand is the source or the byte. */
  beforeBulk(hasSource: boolean): void {
    const [address, source, length] = [this.local('address'), this.local('source'), this.local(TYPE.i32)];
    this.emit(OP.localSet, length).emit(OP.localSet, source).emit(OP.localSet, address);
    this.emit(OP.localGet, length).emit(OP.if, TYPE.none);
    if (hasSource) this.emit(OP.localGet, source).check('read', source, 0);
    this.emit(OP.localGet, address).check('write', address, 0).countBytes(length).out.byte(OP.end);
    this.emit(OP.localGet, address).emit(OP.localGet, source).emit(OP.localGet, length);
  }

  /** Makes a wild function pointer null. Firefox words the trap for a wild one as it does that for wild memory. */
  beforeIndirectCall(): void {
    const pointer = this.local('address');
    this.emit(OP.localTee, pointer).constant(0).emit(OP.localGet, pointer).constant(this.layout.tableSize);
    this.out.byte(OP.i32LtU).byte(OP.select);
  }

  /** In place of the instruction. */
  convertToInteger(conversion: number): void {
    writeConversion(this.out, conversion, this.local(TYPE.f64, TYPE.f64));
  }

  /** Signed, because a large frame takes the stack pointer past address 0. */
  afterStackGrowth(): void {
    this.emit(OP.globalGet, this.layout.stackPointer).constant(NULL_GUARD_BYTES).out.byte(OP.i32LtS);
    this.emit(OP.if, TYPE.none).emit(OP.call, this.layout.stackOverflow).out.byte(OP.unreachable).byte(OP.end);
  }

  /** Calls the stop point when the countdown has run out. */
  countStep(): void {
    const { countdown, stopPoint } = this.layout;
    this.emit(OP.globalGet, countdown).constant(1).out.byte(OP.i32Sub);
    this.emit(OP.globalSet, countdown).emit(OP.globalGet, countdown).constant(0).out.byte(OP.i32LtS);
    this.emit(OP.if, TYPE.none).emit(OP.call, stopPoint);
    this.constant(STEPS_PER_STOP_POINT).emit(OP.globalSet, countdown).out.byte(OP.end);
  }

  /** One instruction can copy a large structure, which takes as long as many turns of a loop. */
  private countBytes(length: number): this {
    this.emit(OP.globalGet, this.layout.countdown).emit(OP.localGet, length).constant(STEP_BYTES_LOG2);
    this.out.byte(OP.i32ShrU).byte(OP.i32Sub);
    return this.emit(OP.globalSet, this.layout.countdown);
  }

  /** Consumes the address, which is also in the local. */
  private check(access: Access, address: number, offset: number): this {
    const { out, layout } = this;
    const compare = (opcode: number, bound: number): ByteWriter =>
      this.constant(Math.max(bound - offset, 0)).out.byte(opcode);
    if (access === 'write') {
      // Below the variables lie the guard, the stack and the constants, so most stores pass with one comparison.
      compare(OP.i32LtU, layout.constants.end);
      this.emit(OP.if, TYPE.none).emit(OP.localGet, address);
      compare(OP.i32GeU, layout.constants.start);
      this.emit(OP.localGet, address);
    }
    compare(OP.i32LtU, NULL_GUARD_BYTES);
    if (access === 'write') out.byte(OP.i32Or);
    this.emit(OP.if, TYPE.none).emit(OP.localGet, address).constant(offset).out.byte(OP.i32Add);
    this.constant(access === 'write' ? 1 : 0).emit(OP.call, layout.badAccess);
    out.byte(OP.unreachable).byte(OP.end);
    if (access === 'write') out.byte(OP.end);
    return this;
  }

  private local(use: string | number, type = TYPE.i32): number {
    const index = this.localsByUse.get(use) ?? this.ownLocals + this.addedLocals.push(type) - 1;
    this.localsByUse.set(use, index);
    return index;
  }

  private emit(opcode: number, immediate: number): this {
    this.out.byte(opcode).unsigned(immediate);
    return this;
  }

  private constant(value: number): this {
    this.out.byte(OP.i32Const).signed(value);
    return this;
  }
}
