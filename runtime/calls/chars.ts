import type { Memory } from '../machine/memory';

const SPREAD_LIMIT = 8192;
/** Up to this length, joining characters is quicker than making a view of the memory. */
const SHORT_STRING = 12;

/** A string with one UTF-16 code unit for each element: the form in which engines handle C strings. */
export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += SPREAD_LIMIT) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + SPREAD_LIMIT)) as string;
  }
  return text;
}

/** The bytes of a string that holds one byte in each code unit. */
export function bytesOfString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** A character type, so that one engine serves a family's narrow, wide and multibyte variants. Nothing is decoded. */
export class Chars {
  constructor(
    readonly kind: 'narrow' | 'wide' | 'multibyte',
    readonly spelling: string,
    readonly size: 1 | 2,
  ) {}

  /** The headers of this variant, given the narrow one's. */
  headers(...narrowHeaders: string[]): string[] {
    if (this.kind === 'multibyte') return ['mbstring.h'];
    return this.kind === 'wide' ? [...narrowHeaders, 'wchar.h'] : narrowHeaders;
  }

  /** The address of element `index`. */
  at(address: number, index: number): number {
    return address + index * this.size;
  }

  get(memory: Memory, address: number, index = 0): number {
    return this.size === 1 ? memory.u8(address + index) : memory.u16(address + index * 2);
  }

  set(memory: Memory, address: number, index: number, unit: number): void {
    if (this.size === 1) memory.set8(address + index, unit);
    else memory.set16(address + index * 2, unit);
  }

  /** Elements before the terminator, looking at `max` at most. */
  length(memory: Memory, address: number, max = Infinity): number {
    if (this.size === 1) return memory.distanceTo(0, address, max);
    let length = 0;
    while (length < max && this.get(memory, address, length) !== 0) length++;
    return length;
  }

  /** Exactly `count` elements, zeros included. */
  readUnits(memory: Memory, address: number, count: number): string {
    if (count <= SHORT_STRING) {
      let text = '';
      for (let index = 0; index < count; index++) text += String.fromCharCode(this.get(memory, address, index));
      return text;
    }
    const bytes = memory.bytes(address, count * this.size);
    return stringOfUnits(this.size === 1 ? bytes : new Uint16Array(bytes.slice().buffer));
  }

  readString(memory: Memory, address: number, max = Infinity): string {
    return this.readUnits(memory, address, this.length(memory, address, max));
  }

  /** Writes no terminator. */
  writeUnits(memory: Memory, address: number, text: string): void {
    for (let index = 0; index < text.length; index++) this.set(memory, address, index, text.charCodeAt(index));
  }

  writeString(memory: Memory, address: number, text: string): void {
    this.writeUnits(memory, address, `${text}\0`);
  }
}

export const narrow = new Chars('narrow', 'char', 1);
export const wide = new Chars('wide', 'wchar_t', 2);
export const multibyte = new Chars('multibyte', 'unsigned char', 1);
