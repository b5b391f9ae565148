import type { Chars } from '../../calls/chars';
import type { Memory } from '../../machine/memory';

/** What the number parsers read: a string, or a stream that can take back one character. */
export interface CharacterSource {
  readonly chars: Chars;
  /** Calls of `get` less calls of `unget`. */
  readonly position: number;
  /** The next code unit, or 0 at the end of the input or field. Reading that 0 also counts. */
  get(): number;
  /** Takes back the last `get`, whose result (0 included) is `unit`. */
  unget(unit: number): void;
  /** Goes back to an earlier position. A stream can only if it is there already: false is scanf's matching failure. */
  rewind(position: number): boolean;
}

/** A null-terminated string in the program's memory. */
export class StringSource implements CharacterSource {
  position = 0;

  constructor(
    private readonly memory: Memory,
    readonly chars: Chars,
    private readonly start: number,
  ) {}

  /** Where the next character is. */
  get address(): number {
    return this.chars.at(this.start, this.position);
  }

  get(): number {
    return this.chars.get(this.memory, this.start, this.position++);
  }

  unget(): void {
    this.position--;
  }

  rewind(position: number): boolean {
    this.position = position;
    return true;
  }
}
