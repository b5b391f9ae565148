import type { Locale } from '../locale/locale';
import type { CharacterSource } from './character-source';
import { NumberScanner } from './number-scanner';

/** Later digits are read and ignored. */
const MAX_DIGITS = 768;
/** A larger exponent is out of range whatever the digits are. */
const MAX_EXPONENT = 5200;

/** The value 0.DIGITS times 10, or for radix 16 times 2, to the power `exponent`. No zero begins or ends the digits. */
export interface Digits {
  kind: 'digits';
  radix: 10 | 16;
  digits: string;
  exponent: number;
}

type NotANumber = 'nan' | 'snan' | 'ind';
type Magnitude = Digits | { kind: 'none' | 'zero' | 'infinity' | 'overflow' | 'underflow' | NotANumber };
export type FloatText = Magnitude & { negative: boolean };

function retreatTo(scanner: NumberScanner, magnitude: Magnitude): Magnitude {
  return scanner.retreat() ? magnitude : { kind: 'none' };
}

function finishAs(scanner: NumberScanner, magnitude: Magnitude): Magnitude {
  scanner.finish();
  return magnitude;
}

function scanInfinity(scanner: NumberScanner): Magnitude {
  if (!scanner.takeWord('inf')) return retreatTo(scanner, { kind: 'none' });
  scanner.accept();
  return (scanner.takeWord('inity') ? finishAs : retreatTo)(scanner, { kind: 'infinity' });
}

function scanNan(scanner: NumberScanner): Magnitude {
  if (!scanner.takeWord('nan')) return retreatTo(scanner, { kind: 'none' });
  scanner.accept();
  if (!scanner.take('(')) return retreatTo(scanner, { kind: 'nan' });
  if (scanner.takeWord('snan)')) return finishAs(scanner, { kind: 'snan' });
  if (scanner.takeWord('ind)')) return finishAs(scanner, { kind: 'ind' });
  while (scanner.seesNameCharacter()) scanner.advance();
  // The closing parenthesis is the lookahead: not putting it back consumes it.
  return scanner.sees(')') ? { kind: 'nan' } : retreatTo(scanner, { kind: 'nan' });
}

/** The significant digits, and how many of them stand before the point. Undefined if there is no digit. */
function scanMantissa(scanner: NumberScanner, radix: number, point: string, hasDigits: boolean) {
  let digits = '';
  let integerDigits = 0;
  const skipZeros = (step: number): void => {
    for (; scanner.take('0'); hasDigits = true) integerDigits += step;
  };
  const keepDigits = (step: number): void => {
    for (; scanner.digit < radix; scanner.advance()) {
      if (digits.length < MAX_DIGITS) digits += scanner.digit.toString(radix);
      integerDigits += step;
      hasDigits = true;
    }
  };

  skipZeros(0);
  keepDigits(1);
  if (scanner.take(point)) {
    if (digits === '') skipZeros(-1);
    keepDigits(0);
  }
  return hasDigits ? { digits: digits.replace(/0+$/, ''), integerDigits } : undefined;
}

/** Reads the exponent, if one follows, and ends the number. Undefined if a stream cannot give back a bare "e". */
function scanExponent(scanner: NumberScanner, introducers: string): number | undefined {
  scanner.accept();
  const isIntroduced = scanner.take(introducers);
  const negative = isIntroduced && scanner.takeMinus();
  if (!isIntroduced || scanner.digit >= 10) return scanner.retreat() ? 0 : undefined;

  let exponent = 0;
  for (; scanner.digit < 10; scanner.advance()) exponent = Math.min(exponent * 10 + scanner.digit, MAX_EXPONENT + 1);
  scanner.finish();
  return negative ? -exponent : exponent;
}

function scanNumber(scanner: NumberScanner, point: string): Magnitude {
  const hasZero = scanner.take('0');
  const radix = hasZero && scanner.sees('xX') ? 16 : 10;
  if (radix === 16) {
    scanner.accept();
    scanner.advance();
  }
  const mantissa = scanMantissa(scanner, radix, point, hasZero && radix === 10);
  if (!mantissa) return retreatTo(scanner, { kind: radix === 16 ? 'zero' : 'none' });

  const written = scanExponent(scanner, radix === 16 ? 'pP' : 'eE');
  if (written === undefined) return { kind: 'none' };
  if (mantissa.digits === '') return { kind: 'zero' };
  const exponent = written + mantissa.integerDigits * (radix === 16 ? 4 : 1);
  const wild = [written, exponent].find((value) => Math.abs(value) > MAX_EXPONENT);
  if (wild !== undefined) return { kind: wild > 0 ? 'overflow' : 'underflow' };
  return { kind: 'digits', radix, digits: mantissa.digits, exponent };
}

/** Reads the text of a floating-point number, and leaves the source just after it. */
export function scanFloat(source: CharacterSource, locale: Locale): FloatText {
  const scanner = new NumberScanner(source);
  const negative = scanner.takeSign(locale);
  if (scanner.sees('iI')) return { ...scanInfinity(scanner), negative };
  if (scanner.sees('nN')) return { ...scanNan(scanner), negative };
  return Object.assign(scanNumber(scanner, locale.decimalPoint.charAt(0)), { negative });
}
