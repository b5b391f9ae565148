import type { Target } from '../../../runtime/toolchain/source';
import { formatHits } from './format-hits';
import type { Hit } from './hit';
import type { NameIndex } from './name-index';
import { nameIn, numberIn, trimQuery } from './query';
import type { TextIndex } from './text-index';

export interface Indexes {
  names: NameIndex;
  text?: TextIndex;
}

export const MAX_HITS = 12;
/** Leaves room for the text. */
const SIMILAR_NAMES = 6;
/** From here up, a number is written in hexadecimal: it is a Windows status such as an exit code. */
const FIRST_NT_STATUS = 0x80000000;

function distinct(hits: Hit[]): Hit[] {
  const seen = new Set<string>();
  return hits.filter(({ url, title }) => !seen.has(url + title) && seen.add(url + title)).slice(0, MAX_HITS);
}

/** Best first: the name itself, an error number or a conversion, names like it, the text, and then guesses at a typo. */
export function search({ names, text }: Indexes, typed: string, preferred?: Target): Hit[] {
  const query = trimQuery(typed);
  const name = nameIn(query);
  const value = numberIn(query);
  const formats = formatHits(query);
  const isName = formats.length === 0 && value === undefined;
  const exact = names.exact(name, /^(::)?std::/.test(query) ? 'std' : preferred);
  const byName = [
    ...exact,
    ...(value === undefined ? [] : names.withValue(value, preferred)),
    ...formats,
    ...(isName ? names.containing(name, SIMILAR_NAMES, preferred) : []),
  ];
  const hexadecimal = value !== undefined && value >= FIRST_NT_STATUS && `0x${value.toString(16)}`;
  const words = hexadecimal || name;
  const listed = new Set(byName.map(({ url }) => url.split('#')[0]));
  const inText = (loosely: boolean): Hit[] =>
    text?.search(words, MAX_HITS, preferred, loosely).filter(({ url }) => !listed.has(url.split('#')[0])) ?? [];
  // A letter or two begin too many words to mean anything in the text.
  const found = [...byName, ...(words.length > 2 || !isName ? inText(false) : [])];
  if (!isName || byName.length > 0) return distinct(found);
  const typos = name.includes(' ') ? [] : names.misspelled(name, SIMILAR_NAMES, preferred);
  return distinct(found.length + typos.length > 0 ? [...found, ...typos] : inText(true));
}
