// Walking a string one character at a time. A double-byte character is its lead byte times 256 plus its trail byte.
import type { Chars } from '../../calls/chars';
import type { Memory } from '../../machine/memory';
import type { MultibyteCodePage } from '../locale/locale';
import type { DoubleByte } from './family';

/** A lead byte that ends the string comes back alone. */
export function characterAt(memory: Memory, chars: Chars, address: number, page: DoubleByte): number {
  const unit = chars.get(memory, address);
  if (!page?.isLeadByte(unit)) return unit;
  const trail = memory.u8(address + 1);
  return trail === 0 ? unit : (unit << 8) | trail;
}

export function bytesIn(chars: Chars, character: number): number {
  return character > 0xff ? 2 : chars.size;
}

export function isHalfCharacter(character: number, page: DoubleByte): boolean {
  return page !== undefined && character <= 0xff && page.isLeadByte(character);
}

export interface CharacterSet {
  members: Set<number>;
  endsInHalf: boolean;
}

export function readCharacterSet(memory: Memory, chars: Chars, address: number, page: DoubleByte): CharacterSet {
  const members = new Set<number>();
  for (let at = address, code; (code = characterAt(memory, chars, at, page)) !== 0; at += bytesIn(chars, code)) {
    if (isHalfCharacter(code, page)) return { members, endsInHalf: true };
    members.add(code);
  }
  return { members, endsInHalf: false };
}

export type Limit = Partial<Record<'characters' | 'bytes', number>>;

export interface Extent {
  characters: number;
  bytes: number;
  /** What came next: the limit, the terminator, a character that straddles the limit, or a lead byte with no trail. */
  stop: 'limit' | 'end' | 'straddle' | 'half';
}

/** The whole characters at the start of a multibyte string. */
export function measure(memory: Memory, address: number, page: DoubleByte, limit: Limit = {}): Extent {
  const { characters: maxCharacters = Infinity, bytes: maxBytes = Infinity } = limit;
  let characters = 0;
  let bytes = 0;
  for (; characters < maxCharacters && bytes < maxBytes; characters++, bytes++) {
    const byte = memory.u8(address + bytes);
    if (byte === 0) return { characters, bytes, stop: 'end' };
    if (!page?.isLeadByte(byte)) continue;
    if (bytes + 1 === maxBytes) return { characters, bytes, stop: 'straddle' };
    if (memory.u8(address + bytes + 1) === 0) return { characters, bytes, stop: 'half' };
    bytes++;
  }
  return { characters, bytes, stop: 'limit' };
}

/** Whether the first `length` bytes end in a lead byte. A trail byte can look like one, so the run's parity decides. */
export function endsInHalf(memory: Memory, address: number, length: number, page: DoubleByte): boolean {
  let run = 0;
  while (page && run < length && page.isLeadByte(memory.u8(address + length - 1 - run))) run++;
  return run % 2 === 1;
}

export function isValidPair(character: number, page: MultibyteCodePage): boolean {
  return page.codePage.decode(String.fromCharCode(character >> 8, character & 0xff)) !== undefined;
}
