import { SPACE } from '../../windows/cultures/unicode';
import { wideClasses } from '../ctype/unicode';
import type { Locale } from '../locale/locale';
import type { CharacterSource } from './character-source';

/** The zero of each script whose digits the wide parsers accept. */
const DIGIT_ZEROS = [
  0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040, 0x17e0,
  0x1810, 0xff10,
];

/** 0 to 35, or Infinity for a character that is a digit in no base. */
function digitValue(unit: number): number {
  const lowercase = unit | 0x20;
  if (lowercase >= 0x61 && lowercase <= 0x7a) return lowercase - 0x61 + 10;
  const zero = DIGIT_ZEROS.find((candidate) => unit >= candidate && unit < candidate + 10);
  return zero === undefined ? Infinity : unit - zero;
}

/** One character of lookahead over a source, and the last point at which the text read was a whole number. */
export class NumberScanner {
  private unit: number;
  private accepted: number;

  constructor(private readonly source: CharacterSource) {
    this.accepted = source.position;
    this.unit = source.get();
  }

  get digit(): number {
    return digitValue(this.unit);
  }

  advance(): void {
    this.unit = this.source.get();
  }

  /** Whether the next character is one of `choices`. */
  sees(choices: string): boolean {
    return choices.includes(String.fromCharCode(this.unit));
  }

  /** An ASCII letter, digit or underscore. */
  seesNameCharacter(): boolean {
    return /\w/.test(String.fromCharCode(this.unit));
  }

  take(choices: string): boolean {
    const seen = this.sees(choices);
    if (seen) this.advance();
    return seen;
  }

  /** Takes as much of `word` as is there, in either case. */
  takeWord(word: string): boolean {
    return [...word].every((letter) => this.take(letter + letter.toUpperCase()));
  }

  /** Skips white space and a sign. True for a minus. */
  takeSign(locale: Locale): boolean {
    const isWide = this.source.chars.kind === 'wide';
    while ((isWide ? wideClasses(this.unit) : locale.ctype.classes(this.unit)) & SPACE) this.advance();
    return this.takeMinus();
  }

  takeMinus(): boolean {
    const negative = this.sees('-');
    this.take('+-');
    return negative;
  }

  /** Notes that the number may end before the next character. */
  accept(): void {
    this.accepted = this.source.position - 1;
  }

  /** Ends the number before the next character. */
  finish(): void {
    this.source.unget(this.unit);
  }

  /** Ends the number at the last accepted point. False if the source cannot go back that far. */
  retreat(): boolean {
    this.finish();
    return this.source.rewind(this.accepted);
  }
}
