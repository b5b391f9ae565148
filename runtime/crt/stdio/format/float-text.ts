// The text of a double for %a, %e, %f and %g. Every digit is exact.

export type Rounding = 'nearest' | 'upward' | 'downward' | 'toward-zero';

/** `head`, then `zeros` zeros, then `tail`: a huge precision costs no memory. */
export interface NumberText {
  head: string;
  zeros: number;
  tail: string;
}

export interface FloatStyle {
  type: string;
  precision: number;
  /** The `#` flag. */
  alternate: boolean;
  point: string;
  rounding: Rounding;
}

/** The value 0.`digits` × 10^`exponent`. `digits` has no trailing zeros, and is empty for zero. */
interface Decimal {
  digits: string;
  exponent: number;
}

interface Binary {
  negative: boolean;
  biasedExponent: number;
  fraction: bigint;
}

const FRACTION_BITS = 52n;
const QUIET_BIT = 1n << (FRACTION_BITS - 1n);
const EXPONENT_BIAS = 1023;
const SPECIAL_EXPONENT = 0x7ff;
export const HEX_DIGITS = 13;

function withoutTrailing(digit: string, digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === digit) end--;
  return digits.slice(0, end);
}

function exactDecimal({ biasedExponent, fraction }: Binary): Decimal {
  const significand = biasedExponent === 0 ? fraction : fraction | (1n << FRACTION_BITS);
  if (significand === 0n) return { digits: '', exponent: 1 };
  const power = Math.max(biasedExponent, 1) - EXPONENT_BIAS - Number(FRACTION_BITS);
  // Dividing by 2^n is multiplying by 5^n and moving the point n places.
  const digits = String(power >= 0 ? significand << BigInt(power) : significand * 5n ** BigInt(-power));
  return { digits: withoutTrailing('0', digits), exponent: digits.length + Math.min(power, 0) };
}

const roundsOutward = (rounding: Rounding, negative: boolean): boolean =>
  rounding === (negative ? 'downward' : 'upward');

/** Keeps `count` digits. The UCRT never rounds up a value that begins two or more places past the last one kept. */
function roundDecimal(value: Decimal, count: number, rounding: Rounding, negative: boolean): Decimal {
  const { digits, exponent } = value;
  if (count >= digits.length) return value;
  if (count < 0) return { digits: '', exponent: 1 };
  const [kept, dropped] = [digits.slice(0, count), digits.slice(count)];
  const isNearerAbove = dropped === '5' ? Number(kept.at(-1) ?? 0) % 2 === 1 : dropped > '5';
  if (!(rounding === 'nearest' ? isNearerAbove : roundsOutward(rounding, negative))) {
    return { digits: withoutTrailing('0', kept), exponent };
  }
  const stem = withoutTrailing('9', kept);
  if (stem === '') return { digits: '1', exponent: exponent + 1 };
  return { digits: stem.slice(0, -1) + String(Number(stem.at(-1)) + 1), exponent };
}

function assemble(whole: string, fraction: string, places: number, tail: string, style: FloatStyle): NumberText {
  const point = places > 0 || style.alternate ? style.point : '';
  return { head: whole + point + fraction, zeros: places - fraction.length, tail };
}

const signed = (exponent: number, digits: number): string =>
  (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(digits, '0');

function fixed({ digits, exponent }: Decimal, places: number, style: FloatStyle): NumberText {
  if (digits === '') return assemble('0', '', places, '', style);
  if (exponent <= 0) return assemble('0', '0'.repeat(-exponent) + digits, places, '', style);
  return assemble(digits.slice(0, exponent).padEnd(exponent, '0'), digits.slice(exponent), places, '', style);
}

function scientific({ digits, exponent }: Decimal, places: number, style: FloatStyle): NumberText {
  return assemble(digits[0] ?? '0', digits.slice(1), places, `e${signed(exponent - 1, 2)}`, style);
}

function decimalText(binary: Binary, style: FloatStyle): NumberText {
  const { precision, alternate } = style;
  const exact = exactDecimal(binary);
  const keep = (count: number): Decimal => roundDecimal(exact, count, style.rounding, binary.negative);
  if (style.type === 'f') return fixed(keep(exact.exponent + precision), precision, style);
  if (style.type === 'e') return scientific(keep(precision + 1), precision, style);
  const value = keep(precision);
  const shown = alternate ? precision : value.digits.length;
  if (value.exponent < -3 || value.exponent > precision) return scientific(value, shown - 1, style);
  return fixed(value, Math.max(shown - value.exponent, 0), style);
}

function hexadecimalText({ negative, biasedExponent, fraction }: Binary, style: FloatStyle): NumberText {
  const places = Math.min(style.precision, HEX_DIGITS);
  const unit = 1n << BigInt(4 * (HEX_DIGITS - places));
  const significand = biasedExponent === 0 ? fraction : fraction | (1n << FRACTION_BITS);
  const [kept, dropped] = [significand / unit, significand % unit];
  // In a directed mode the UCRT looks only at the first digit that it drops.
  const roundsUp =
    style.rounding === 'nearest'
      ? dropped * 2n + (kept % 2n) > unit
      : roundsOutward(style.rounding, negative) && dropped * 16n >= unit;
  const digits = (roundsUp ? kept + 1n : kept).toString(16).padStart(places + 1, '0');
  const exponent = significand === 0n ? 0 : Math.max(biasedExponent, 1) - EXPONENT_BIAS;
  return assemble(digits.charAt(0), digits.slice(1), style.precision, `p${signed(exponent, 1)}`, style);
}

function specialText({ negative, fraction }: Binary, { alternate, precision, point }: FloatStyle): NumberText {
  let name = 'nan';
  if (fraction === 0n) name = 'inf';
  else if (fraction < QUIET_BIT) name = 'nan(snan)';
  else if (negative && fraction === QUIET_BIT) name = 'nan(ind)';
  // The UCRT forces the point in after the first character, sign included, even here: "i.nf" and "-.inf".
  const at = negative ? 0 : 1;
  return { head: alternate && precision === 0 ? name.slice(0, at) + point + name.slice(at) : name, zeros: 0, tail: '' };
}

/** The text without its sign or `0x`. For `%g` the precision must be at least 1. */
export function floatText(bits: bigint, style: FloatStyle): NumberText & { negative: boolean } {
  const binary: Binary = {
    negative: bits >> 63n === 1n,
    biasedExponent: Number(bits >> FRACTION_BITS) & SPECIAL_EXPONENT,
    fraction: BigInt.asUintN(Number(FRACTION_BITS), bits),
  };
  const type = style.type.toLowerCase();
  const isUpperCase = type !== style.type;
  const finiteText = type === 'a' ? hexadecimalText : decimalText;
  const render = binary.biasedExponent === SPECIAL_EXPONENT ? specialText : finiteText;
  const { head, zeros, tail } = render(binary, isUpperCase ? { ...style, type } : style);
  const { negative } = binary;
  return isUpperCase
    ? { negative, head: head.toUpperCase(), zeros, tail: tail.toUpperCase() }
    : { negative, head, zeros, tail };
}
