import { ARGUMENT_SLOT_BYTES } from '../machine/data-model';
import type { Memory } from '../machine/memory';
import { alignmentOf, alignUp, load, sizeOf, type CType } from './c-type';

/** The arguments behind `...` or a `va_list`. */
export class VarArgs {
  /** Set by the trace, which learns the arguments' types only as the function asks for them. */
  onRead?: (type: CType, address: number) => void;

  constructor(
    private readonly memory: Memory,
    public address: number,
  ) {}

  /** Like `va_arg`: ask for the promoted type (`int`, `double`), or for a pointer type that says what it points to. */
  next<Value>(type: CType<Value>): Value {
    const address = alignUp(this.address, Math.max(alignmentOf(type), ARGUMENT_SLOT_BYTES));
    // A call with no variadic arguments passes no buffer. On Windows the callee would read junk from the stack.
    if (this.address === 0) return load(this.memory, type, this.memory.size - sizeOf(type));
    this.address = address + Math.max(sizeOf(type), ARGUMENT_SLOT_BYTES);
    this.onRead?.(type, address);
    return load(this.memory, type, address);
  }
}
