import type { Chars } from '../../../calls/chars';
import type { Crt } from '../../../calls/crt';
import { EILSEQ } from '../../errno/codes';

const QUESTION_MARK = 0x3f;

/** Where formatted text goes. Each method gives false when the destination has failed. */
export interface Output {
  /** Characters of the format itself. */
  literal(text: string): boolean;
  /** The result of a conversion. */
  converted(text: string): boolean;
  repeat(character: string, count: number): boolean;
}

/** An array in the program's memory. It adds no terminator. */
export class BufferOutput implements Output {
  used = 0;

  /** @param keepsCounting Whether text that does not fit is dropped quietly, so that the result is the full length. */
  constructor(
    private readonly crt: Crt,
    private readonly chars: Chars,
    private readonly buffer: number,
    private readonly size: number,
    private readonly keepsCounting: boolean,
  ) {}

  get isFull(): boolean {
    return this.used === this.size;
  }

  literal(text: string): boolean {
    return this.converted(text);
  }

  converted(text: string): boolean {
    const fitting = text.slice(0, this.size - this.used);
    this.chars.writeUnits(this.crt.memory, this.chars.at(this.buffer, this.used), fitting);
    return this.advance(fitting.length, text.length);
  }

  repeat(character: string, count: number): boolean {
    const fitting = Math.min(count, this.size - this.used);
    const bytes = this.crt.memory.writableBytes(this.chars.at(this.buffer, this.used), fitting * this.chars.size);
    bytes.fill(character.charCodeAt(0));
    if (this.chars.size === 2) for (let index = 1; index < bytes.length; index += 2) bytes[index] = 0;
    return this.advance(fitting, count);
  }

  terminateAt(index: number): void {
    this.chars.set(this.crt.memory, this.buffer, index, 0);
  }

  private advance(written: number, wanted: number): boolean {
    this.used += written;
    return this.keepsCounting || written === wanted;
  }
}

/** A destination that takes one character at a time, such as a stream. `put` gives false on failure. */
export class CharacterOutput implements Output {
  constructor(
    private readonly crt: Crt,
    private readonly put: (unit: number) => boolean,
    /** Takes as many copies as it can at once, and gives their number. */
    private readonly putMany?: (unit: number, count: number) => number,
  ) {}

  literal(text: string): boolean {
    for (let index = 0; index < text.length; index++) if (!this.put(text.charCodeAt(index))) return false;
    return true;
  }

  /** Here a character that the locale lacks becomes "?", and errno is put back whatever happens. */
  converted(text: string): boolean {
    const { crt, put } = this;
    const { errno } = crt;
    crt.errno = 0;
    let done = 0;
    while (done < text.length && (put(text.charCodeAt(done)) || (crt.errno === EILSEQ && put(QUESTION_MARK)))) done++;
    crt.errno = errno;
    return done === text.length;
  }

  repeat(character: string, count: number): boolean {
    const unit = character.charCodeAt(0);
    for (let left = count; left > 0;) {
      if (!this.put(unit)) return false;
      left -= 1 + (this.putMany?.(unit, left - 1) ?? 0);
    }
    return true;
  }
}
