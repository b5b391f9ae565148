/** Reads the encodings that wasm and DWARF share. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  get atEnd(): boolean {
    return this.at >= this.bytes.length;
  }

  byte(): number {
    const value = this.bytes[this.at++];
    if (value === undefined) throw new RangeError('The data ends too early.');
    return value;
  }

  /** A little-endian integer of fixed size. */
  fixed(size: number): number {
    let value = 0;
    for (let index = 0; index < size; index++) value += this.byte() * 256 ** index;
    return value;
  }

  /** LEB128, exact up to 2^53. */
  unsigned(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  /** LEB128, exact while it fits in seven bytes. */
  signed(): number {
    const start = this.at;
    const value = this.unsigned();
    return (this.bytes[this.at - 1] ?? 0) & 0x40 ? value - 128 ** (this.at - start) : value;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** Bytes that follow their count. */
  sized(): Uint8Array {
    return this.take(this.unsigned());
  }

  /** Text that follows its length. */
  name(): string {
    return new TextDecoder().decode(this.sized());
  }

  /** Text that ends with a zero. */
  terminated(): string {
    return new TextDecoder().decode(this.take(this.bytes.indexOf(0, this.at) + 1 - this.at).subarray(0, -1));
  }

  /** Items that follow their count. */
  vector<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.unsigned() }, read);
  }
}

export class ByteWriter {
  private buffer: Uint8Array;
  /** Lower it to take back what was written last. */
  length = 0;

  constructor(capacity = 1024) {
    this.buffer = new Uint8Array(capacity);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  byte(value: number): this {
    if (this.length === this.buffer.length) this.grow(1);
    this.buffer[this.length++] = value;
    return this;
  }

  unsigned(value: number): this {
    for (; value >= 0x80; value >>>= 7) this.byte((value & 0x7f) | 0x80);
    return this.byte(value);
  }

  signed(value: number): this {
    for (; value >= 0x40 || value < -0x40; value >>= 7) this.byte((value & 0x7f) | 0x80);
    return this.byte(value & 0x7f);
  }

  append(bytes: Uint8Array): this {
    if (this.length + bytes.length > this.buffer.length) this.grow(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  sized(bytes: Uint8Array): this {
    return this.unsigned(bytes.length).append(bytes);
  }

  private grow(extra: number): void {
    const larger = new Uint8Array((this.length + extra) * 2);
    larger.set(this.bytes);
    this.buffer = larger;
  }
}
