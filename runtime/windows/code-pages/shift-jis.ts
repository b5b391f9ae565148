import { createMultibyteDecoder } from '@exodus/bytes/multi-byte.js';

export function isShiftJisLead(byte: number): boolean {
  return (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
}

export function isShiftJisTrail(byte: number): boolean {
  return byte >= 0x40 && byte <= 0xfc && byte !== 0x7f;
}

/** These rows repeat characters of later rows, which Windows prefers. */
const REPEATED_ROWS = [0xed, 0xee];

/** Code page 932 as pairs of bytes and a character. Of a character's several codes, the one Windows writes is last. */
export function shiftJisCharacters(): [string, string][] {
  const decode = createMultibyteDecoder('shift_jis', true);
  const repeated: [string, string][] = [];
  const preferred: [string, string][] = [];
  const add = (...bytes: number[]): void => {
    const character = decode(Uint8Array.from(bytes));
    if (character.startsWith('\ufffd')) return;
    (REPEATED_ROWS.includes(bytes[0] ?? 0) ? repeated : preferred).push([String.fromCharCode(...bytes), character]);
  };
  for (let first = 0xff; first >= 0; first--) {
    if (!isShiftJisLead(first)) add(first);
    else for (let second = 0xfc; second >= 0x40; second--) if (isShiftJisTrail(second)) add(first, second);
  }
  return [...repeated, ...preferred];
}
