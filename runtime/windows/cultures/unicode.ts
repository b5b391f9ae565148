/** Windows's classes of characters. The C runtime's `is` functions test and return the same bits. */
export const UPPER = 0x01;
export const LOWER = 0x02;
export const DIGIT = 0x04;
export const SPACE = 0x08;
export const PUNCT = 0x10;
export const CONTROL = 0x20;
export const BLANK = 0x40;
export const HEX = 0x80;
/** Any letter, cased or not. */
export const LETTER = 0x100;
/** Windows sets this bit for every assigned character. The runtime's own tables lack it. */
export const DEFINED = 0x200;

/** Windows counts symbols as punctuation only in Latin-1. */
const CLASS_PATTERNS: readonly [number, RegExp][] = [
  [UPPER, /[\p{Lu}\p{Lt}]/u],
  [LOWER, /[\p{Ll}\p{Lt}ªº]/u],
  [DIGIT, /[\p{Nd}²³¹]/u],
  [SPACE, /[\p{Z}\t-\r\x85]/u],
  [PUNCT, /[\p{P}$+<=>^`|~¡-¿×÷]/u],
  [CONTROL, /[\p{Cc}\p{Cf}]/u],
  [BLANK, /[\t \u00a0\u3000\ufeff]/u],
  [HEX, /\p{Hex_Digit}/u],
  [LETTER, /[\p{L}\p{Nl}]/u],
  [DEFINED, /\P{Cn}/u],
];

const classesByUnit = new Int16Array(0x10000).fill(-1);

/** What `GetStringTypeW` reports as `CT_CTYPE1`. */
export function windowsClasses(unit: number): number {
  const known = classesByUnit[unit] ?? 0;
  if (known >= 0) return known;
  const character = String.fromCharCode(unit);
  const bits = CLASS_PATTERNS.reduce((all, [bit, pattern]) => (pattern.test(character) ? all | bit : all), 0);
  classesByUnit[unit] = bits;
  return bits;
}

/** Windows maps only letters that pair up one to one, so ß, µ and the dotless i stay as they are. */
function partner(unit: number, to: 'toLowerCase' | 'toUpperCase', back: typeof to): number {
  const character = String.fromCharCode(unit);
  const mapped = character[to]();
  return mapped.length === 1 && mapped[back]() === character ? mapped.charCodeAt(0) : unit;
}

export const unicodeToLower = (unit: number): number => partner(unit, 'toLowerCase', 'toUpperCase');
export const unicodeToUpper = (unit: number): number => partner(unit, 'toUpperCase', 'toLowerCase');
