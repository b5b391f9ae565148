// Windows compares in levels: the letters of the whole string, then its accents, then its case.
import { memoize } from '../memoize';
import type { Language } from './calendar-names';
import { FORM, PLAIN, weightsOf } from './sort-weights';

export interface SortOptions {
  ignoreCase?: boolean;
  ignoreAccents?: boolean;
  /** `SORT_STRINGSORT`: hyphens and apostrophes count like any other punctuation. */
  stringSort?: boolean;
}

const LEVEL_END = '\x01';
const MAX_ACCENT = 0xff - PLAIN;

const weigher = memoize((language: Language) => memoize((character: string) => weightsOf(character, language)));

/** Plain weights at the end of a level are left out. */
function level(weights: number[]): string {
  const end = weights.findLastIndex((weight) => weight !== 0) + 1;
  return weights.slice(0, end).reduce((bytes, weight) => bytes + String.fromCharCode(PLAIN + weight), '') + LEVEL_END;
}

/** A sort key without its terminator. */
export function sortKeyOf(text: string, language: Language, options: SortOptions = {}): string {
  const weigh = weigher(language);
  const accents: number[] = [];
  const forms: number[] = [];
  let letters = '';
  let joiners = '';
  for (let index = 0; index < text.length; index++) {
    for (const { primary, accent, form, isJoiner } of weigh(text.charAt(index))) {
      if (isJoiner && !options.stringSort) {
        const position = forms.length;
        joiners += String.fromCharCode(0x80 | ((position >> 7) & 0x7f), PLAIN + (position & 0x7f)) + primary;
      } else if (primary === '') {
        accents.push(Math.min((accents.pop() ?? 0) + accent, MAX_ACCENT));
      } else {
        letters += primary;
        accents.push(0);
        forms.push(options.ignoreCase ? form & ~FORM.upper : form);
      }
    }
  }
  // French dictionaries let the last accent decide.
  if (language === 'French') accents.reverse();
  return letters + LEVEL_END + level(options.ignoreAccents ? [] : accents) + level(forms) + LEVEL_END + joiners;
}
