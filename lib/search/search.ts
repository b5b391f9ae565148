import type { Target } from '../../runtime/toolchain/source';
import { formatHits } from './format-hits';
import type { Hit } from './hit';
import type { NameIndex } from './name-index';
import { nameIn, numberIn, trimQuery, valuesMeant } from './query';
import type { TextIndex } from './text-index';

export interface Indexes {
  names: NameIndex;
  text?: TextIndex;
}

const MAX_HITS = 12;
/** Leaves room for the text. */
const SIMILAR_NAMES = 6;
/** From here up, a number is written in hexadecimal: it is a Windows status such as an exit code. */
const FIRST_NT_STATUS = 0x80000000;

function distinct(hits: Hit[]): Hit[] {
  const seen = new Set<string>();
  return hits.filter(({ url, title }) => !seen.has(url + title) && seen.add(url + title)).slice(0, MAX_HITS);
}

/** The hits on pages that are not listed already. */
function elsewhere(hits: Hit[], listed: Hit[]): Hit[] {
  const pageOf = ({ url }: Hit): string | undefined => url.split('#')[0];
  const pages = new Set(listed.map(pageOf));
  return hits.filter((hit) => !pages.has(pageOf(hit)));
}

function codeHits({ names, text }: Indexes, query: string, value: number, preferred?: Target): Hit[] {
  const codes = valuesMeant(query).flatMap((one) => names.withValue(one, preferred));
  if (codes.length > 0) return codes;
  return text?.search(value >= FIRST_NT_STATUS ? `0x${value.toString(16)}` : query, MAX_HITS, preferred) ?? [];
}

function nameHits({ names, text }: Indexes, name: string, exact: Hit[], preferred?: Target): Hit[] {
  const byName = [...exact, ...names.containing(name, SIMILAR_NAMES, preferred)];
  // A letter or two begin too many words to mean anything in the text.
  const inText = (name.length > 2 && text?.search(name, MAX_HITS, preferred)) || [];
  const found = [...byName, ...elsewhere(inText, byName)];
  if (found.length >= MAX_HITS) return found;
  // Constants come late: "sort" means qsort before it means SORT_STRINGSORT.
  found.push(...names.containing(name, SIMILAR_NAMES, preferred, true));
  if (byName.length === 0 && !name.includes(' '))
    found.push(...elsewhere(names.misspelled(name, SIMILAR_NAMES, preferred), found));
  return found.length > 0 ? found : (text?.search(name, MAX_HITS, preferred, true) ?? []);
}

/** Best first: the name itself, names like it, the text, and then guesses at a typo. Numbers and conversions are looked up. */
export function search(indexes: Indexes, typed: string, preferred?: Target): Hit[] {
  const query = trimQuery(typed);
  const value = numberIn(query);
  if (value !== undefined) return distinct(codeHits(indexes, query, value, preferred));

  const formats = formatHits(query);
  if (formats.length > 0) {
    const inText = (!query.includes('%[') && indexes.text?.search(query, MAX_HITS, preferred)) || [];
    return distinct([...formats, ...elsewhere(inText, formats)]);
  }

  const name = nameIn(query);
  const isStd = /^(::)?std::/.test(query);
  const target = isStd ? 'std' : preferred;
  const hits = nameHits(indexes, name, indexes.names.exact(name, target), target);
  return distinct(isStd ? hits.filter((hit) => hit.target !== 'intime') : hits);
}
