import { hex } from './words';

const FORMATS = { 32: { exponentBits: 8, bias: 127 }, 64: { exponentBits: 11, bias: 1023 } };
/** The exact value of a double can take over a thousand digits. */
const MOST_EXACT_CHARACTERS = 80;

/** An IEEE 754 number taken apart. Each part has its binary digits and what they say. */
export interface FloatParts {
  parts: { name: 'sign' | 'exponent' | 'fraction'; digits: string; meaning: string }[];
  /** "normal", "quiet NaN, payload 0x1". */
  kind: string;
  /** Every decimal digit of a finite number, if they are few enough. */
  exact?: string;
}

/** `significand` × 2^`power`, in decimal. */
function exactDecimal(significand: bigint, power: number): string {
  if (power >= 0) return String(significand << BigInt(power));
  const digits = String(significand * 5n ** BigInt(-power)).padStart(1 - power, '0');
  const fraction = digits.slice(power).replace(/0+$/, '');
  return digits.slice(0, power) + (fraction && `.${fraction}`);
}

function nanKind(isNegative: boolean, fraction: string): string {
  const payload = BigInt(`0b${fraction.slice(1)}`);
  if (fraction[0] === '0') return `signaling NaN, payload 0x${hex(payload, 1)}`;
  return `quiet NaN${isNegative && payload === 0n ? ' (indefinite)' : ''}, payload 0x${hex(payload, 1)}`;
}

/** @param bits 8 or 16 hex digits. */
export function floatParts(bits: string): FloatParts {
  const width = bits.length === 8 ? 32 : 64;
  const { exponentBits, bias } = FORMATS[width];
  const all = BigInt(`0x${bits}`).toString(2).padStart(width, '0');
  const isNegative = all[0] === '1';
  const exponent = all.slice(1, 1 + exponentBits);
  const fraction = all.slice(1 + exponentBits);
  const stored = parseInt(exponent, 2);
  const isSpecial = !exponent.includes('0');
  const hasFraction = fraction.includes('1');
  const power = isSpecial ? 'all ones' : stored > 0 ? `${stored} − ${bias} = ${stored - bias}` : 'all zeros';
  const parts: FloatParts['parts'] = [
    { name: 'sign', digits: all.slice(0, 1), meaning: isNegative ? '−' : '+' },
    { name: 'exponent', digits: exponent, meaning: power.replace('-', '−') },
    { name: 'fraction', digits: fraction, meaning: `0x${hex(BigInt(`0b${fraction}`), 1)}` },
  ];
  if (isSpecial) return { parts, kind: hasFraction ? nanKind(isNegative, fraction) : 'infinity' };
  if (stored === 0 && !hasFraction) return { parts, kind: 'zero' };
  const significand = BigInt(`0b${stored > 0 ? 1 : 0}${fraction}`);
  const exact = (isNegative ? '-' : '') + exactDecimal(significand, Math.max(stored, 1) - bias - fraction.length);
  return {
    parts,
    kind: stored > 0 ? 'normal' : 'subnormal',
    exact: exact.length <= MOST_EXACT_CHARACTERS ? exact : undefined,
  };
}
