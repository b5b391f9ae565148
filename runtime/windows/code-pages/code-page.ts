import { createSinglebyteDecoder } from '@exodus/bytes/single-byte.js';
import { utf8fromString, utf8fromStringLoose, utf8toString } from '@exodus/bytes/utf8.js';
import { bytesOfString, stringOfUnits } from '../../calls/chars';
import { unsupported } from '../../machine/faults';
import { memoize } from '../memoize';
import { lookAlike } from './best-fit';
import { isShiftJisLead, shiftJisCharacters } from './shift-jis';

/** Converts between bytes and UTF-16. Bytes are strings with one byte in each code unit, as `narrow` reads them. */
export interface CodePage {
  /** 0 in the "C" locale, where bytes and code points 0 to 255 stand for each other. */
  readonly id: number;
  /** `MB_CUR_MAX`. */
  readonly maxCharSize: number;
  isLeadByte(byte: number): boolean;
  /** Undefined for an invalid or incomplete sequence. */
  decode(bytes: string): string | undefined;
  /** Undefined for a character that the code page lacks and has no look-alike for. */
  encode(text: string): string | undefined;
  /** Like `encode`, with `?` for each such character, as `WideCharToMultiByte` has it. */
  encodeOrDefault(text: string): string;
}

export const ANSI = 1252;
export const OEM = 437;
export const SHIFT_JIS = 932;
export const UTF8 = 65001;

export const BYTES: readonly number[] = Array.from({ length: 256 }, (_, byte) => byte);

/** A character's bytes, from a byte or from a lead byte times 256 plus a trail byte. */
export function bytesOfCode(code: number): string {
  return code > 0xff ? String.fromCharCode((code >> 8) & 0xff, code & 0xff) : String.fromCharCode(code);
}

export function codeOfBytes(bytes: string): number {
  return bytes.length === 2 ? (bytes.charCodeAt(0) << 8) | bytes.charCodeAt(1) : bytes.charCodeAt(0);
}

/** `characters` pairs bytes with a character. Where two pairs share a character, the later one encodes it. */
function tableCodePage(id: number, characters: [string, string][], isLeadByte = (_: number) => false): CodePage {
  const byBytes = new Map(characters);
  const byCharacter = new Map(characters.map(([bytes, character]) => [character, bytes]));
  const encodeUnit = (unit: string): string | undefined =>
    byCharacter.get(unit) ?? byCharacter.get(lookAlike(id, unit) ?? '');
  return {
    id,
    maxCharSize: BYTES.some(isLeadByte) ? 2 : 1,
    isLeadByte,
    decode(bytes) {
      let text = '';
      for (let index = 0; index < bytes.length;) {
        const start = index;
        index += isLeadByte(bytes.charCodeAt(index)) ? 2 : 1;
        const character = byBytes.get(bytes.slice(start, index));
        if (character === undefined) return undefined;
        text += character;
      }
      return text;
    },
    encode(text) {
      let bytes = '';
      for (const character of text) {
        const encoded = encodeUnit(character);
        if (encoded === undefined) return undefined;
        bytes += encoded;
      }
      return bytes;
    },
    encodeOrDefault: (text) => text.replace(/[^\0-\x7f]/g, (unit) => encodeUnit(unit) ?? '?'),
  };
}

function singleByteCodePage(id: number, upperHalf: string): CodePage {
  return tableCodePage(
    id,
    BYTES.map((byte) => [bytesOfCode(byte), byte < 0x80 ? bytesOfCode(byte) : upperHalf.charAt(byte - 0x80)]),
  );
}

/** The library's strict converters throw on malformed text. */
function attempt(convert: () => string): string | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}

const UTF8_CODE_PAGE: CodePage = {
  id: UTF8,
  maxCharSize: 4,
  isLeadByte: (byte) => byte >= 0xc2 && byte <= 0xf4,
  decode: (bytes) => attempt(() => utf8toString(bytesOfString(bytes))),
  encode: (text) => attempt(() => stringOfUnits(utf8fromString(text))),
  encodeOrDefault: (text) => stringOfUnits(utf8fromStringLoose(text)),
};

export const C_CODE_PAGE: CodePage = {
  id: 0,
  maxCharSize: 1,
  isLeadByte: () => false,
  decode: (bytes) => bytes,
  encode: (text) => (/[\u0100-\uffff]/.test(text) ? undefined : text),
  encodeOrDefault: (text) => text.replace(/[\u0100-\uffff]/g, '?'),
};

/** The pages whose web encodings agree with Windows on every byte. */
const WEB_ENCODINGS: Partial<Record<number, string>> = {
  866: 'ibm866',
  1250: 'windows-1250',
  1251: 'windows-1251',
  1252: 'windows-1252',
  1254: 'windows-1254',
};

const DOS_UPPER_HALVES: Partial<Record<number, string>> = {
  437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};

/** The numbers that Windows knows. From 10000 on the ranges have gaps, which are not told apart here. */
const WINDOWS_CODE_PAGES = [
  ...[37, 500, 708, 720, 737, 775, 852, 855, 857, 858, 869, 870, 874, 875, 936, 949, 950, 1026, 1047, 1361].map(
    (id) => [id, id] as const,
  ),
  ...([
    [860, 865],
    [1140, 1149],
    [1250, 1258],
    [10000, 10082],
    [20000, 21866],
    [28591, 28605],
    [38598, 38598],
  ] as const),
  ...([
    [50220, 50229],
    [51932, 51949],
    [52936, 52936],
    [54936, 54936],
    [57002, 57011],
  ] as const),
];

/** Undefined for a number that Windows rejects too. */
export const findCodePage = memoize((id: number): CodePage | undefined => {
  if (id === UTF8) return UTF8_CODE_PAGE;
  if (id === SHIFT_JIS) return tableCodePage(id, shiftJisCharacters(), isShiftJisLead);
  const encoding = WEB_ENCODINGS[id];
  const upperHalf = encoding
    ? createSinglebyteDecoder(encoding)(Uint8Array.from(BYTES.slice(0x80)))
    : DOS_UPPER_HALVES[id];
  if (upperHalf) return singleByteCodePage(id, upperHalf);
  if (!WINDOWS_CODE_PAGES.some(([first, last]) => id >= first && id <= last)) return undefined;
  throw unsupported(
    `Code page ${id} is not simulated. Runref has 437, 850, 866, 932, 1250, 1251, 1252, 1254 and UTF-8.`,
  );
});

/** The system's ANSI code page, which Windows uses where the locale names none. */
export const ANSI_CODE_PAGE = findCodePage(ANSI) as CodePage;
