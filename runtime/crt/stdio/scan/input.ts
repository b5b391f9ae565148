import type { Chars } from '../../../calls/chars';
import type { Memory } from '../../../machine/memory';
import type { CharacterSource } from '../../stdlib/character-source';

export const END = -1;

/** What scanf reads, with the count that `%n` reports. */
export class Input {
  consumed = 0;

  /** @param read Gives `END` when there is no more. */
  constructor(
    private readonly read: () => number,
    private readonly unread: (unit: number) => void,
  ) {}

  get(): number {
    const unit = this.read();
    if (unit !== END) this.consumed++;
    return unit;
  }

  unget(unit: number): void {
    if (unit === END) return;
    this.consumed--;
    this.unread(unit);
  }
}

/** A string, up to its terminator or `max` characters. */
export function stringInput(memory: Memory, chars: Chars, address: number, max = Infinity): Input {
  let index = 0;
  const read = (): number => {
    const unit = index < max ? chars.get(memory, address, index) : 0;
    if (unit === 0) return END;
    index++;
    return unit;
  };
  return new Input(read, () => index--);
}

/** One numeric field. Even over a string it can take back only one character, so "1e+x" matches nothing. */
export class FieldSource implements CharacterSource {
  position = 0;
  private overshot = false;

  constructor(
    private readonly input: Input,
    readonly chars: Chars,
    private readonly width = Infinity,
  ) {}

  get matched(): boolean {
    return this.position > 0 && !this.overshot;
  }

  get(): number {
    return ++this.position > this.width ? 0 : Math.max(this.input.get(), 0);
  }

  unget(unit: number): void {
    this.position--;
    if (unit !== 0) this.input.unget(unit);
  }

  rewind(position: number): boolean {
    this.overshot ||= position !== this.position;
    return position === this.position;
  }
}
