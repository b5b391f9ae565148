import { isLoad, isNumeric, isUnary, OP, storedType } from '../../machine/wasm/opcodes';
import type { Layout } from './linked-module';

/**
 * What is known of a value as an address. `frame` is the stack pointer or a fixed distance from it, `variable` is in
 * a local or global variable at some index, and `constant` is the same for read-only data.
 */
export type Origin = 'frame' | 'variable' | 'constant' | 'number' | 'unknown';

/** Follows the operand stack through a function, so that accesses to named variables need no check. */
export class Origins {
  /** The top of the operand stack. Control flow and calls empty it, and what is missing counts as unknown. */
  private readonly stack: Origin[] = [];
  private readonly frameLocals = new Set<number>();
  /** Until the first branch, an assignment holds on every path. */
  private isStraight = true;

  constructor(private readonly layout: Layout) {}

  /** 0 is the top. */
  at(depth: number): Origin {
    return this.stack[this.stack.length - 1 - depth] ?? 'unknown';
  }

  step(opcode: number, immediate: number): void {
    const { stack } = this;
    if (opcode === OP.localGet) stack.push(this.frameLocals.has(immediate) ? 'frame' : 'unknown');
    else if (opcode === OP.i32Const) stack.push(this.ofConstant(immediate));
    else if (opcode === OP.localSet || opcode === OP.localTee) {
      if (this.isStraight && this.at(0) === 'frame') this.frameLocals.add(immediate);
      else this.frameLocals.delete(immediate);
      if (opcode === OP.localSet) stack.pop();
    } else if (isLoad(opcode)) this.replace(1, 'unknown');
    else if (storedType(opcode)) stack.length = Math.max(stack.length - 2, 0);
    else if (isNumeric(opcode)) this.replace(isUnary(opcode) ? 1 : 2, this.ofResult(opcode));
    else if (opcode === OP.globalGet) stack.push(immediate === this.layout.stackPointer ? 'frame' : 'unknown');
    else if (opcode === OP.globalSet) stack.pop();
    else if (opcode >= OP.i64Const && opcode <= OP.f64Const) stack.push('unknown');
    else {
      stack.length = 0;
      if (opcode < OP.call) this.isStraight = false;
    }
  }

  private ofConstant(value: number): Origin {
    const { constants, dataEnd } = this.layout;
    if (value < constants.start || value >= dataEnd) return 'number';
    return value < constants.end ? 'constant' : 'variable';
  }

  private ofResult(opcode: number): Origin {
    const [left, right] = [this.at(1), this.at(0)];
    const isAdjustment = opcode === OP.i32Add || opcode === OP.i32Sub || opcode === OP.i32And;
    if (left === 'frame' && right === 'number' && isAdjustment) return 'frame';
    if (opcode !== OP.i32Add) return 'unknown';
    if (left === 'frame' || left === 'variable') return 'variable';
    return left === 'constant' ? left : 'unknown';
  }

  private replace(operands: number, result: Origin): void {
    for (; operands > 0; operands--) this.stack.pop();
    this.stack.push(result);
  }
}
