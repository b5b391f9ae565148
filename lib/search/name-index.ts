import { distance } from 'fastest-levenshtein';
import type { Target } from '../../runtime/toolchain/source';
import { urlWith, type Hit } from './hit';
import { fold } from './query';
import { NAME_KINDS, type IndexedName, type IndexedPage, type NamesFile } from './search-files';

interface Entry {
  name: IndexedName;
  page: IndexedPage;
  target?: Target;
  folded: string;
  /** Without its namespace. */
  bare: string;
  /** Without separators, as when a name is typed as words. */
  joined: string;
}

const TARGET_ORDER = ['ucrt', 'std', 'intime'];
const MIN_INFIX_LENGTH = 3;

function withoutNamespace(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

function join(name: string): string {
  return name.replace(/[^a-z\d]/g, '');
}

function isConstant(name: string): boolean {
  return !/[a-z]/.test(name);
}

function sortedLetters(word: string): string {
  return [...word].sort().join('');
}

/** How far a spelling is from the name, if it is the name at all. */
function spellingRank(
  { name: { name }, folded, bare, target }: Entry,
  wanted: string,
  wantedFolded: string,
): number | undefined {
  if (folded === wantedFolded) {
    if (name === wanted) return 0;
    if (name.toLowerCase() === wanted.toLowerCase()) return 1;
    return name.replace(/^_+/, '') === wanted.replace(/^_+/, '') ? 2 : 3;
  }
  if (target !== 'std') return undefined;
  return bare === wantedFolded || `ranges::${folded}` === wantedFolded ? 4 : undefined;
}

/** Answers from the names alone. Where targets share a name, `preferred` comes first, and then the C runtime. */
export class NameIndex {
  private readonly entries: Entry[];

  constructor({ pages, names }: NamesFile) {
    this.entries = names.flatMap((name) => {
      const [page, folded] = [pages[name.page], fold(name.name)];
      const spellings = { folded, bare: withoutNamespace(folded), joined: join(folded) };
      return page ? [{ name, page, target: name.target ?? page.target, ...spellings }] : [];
    });
  }

  exact(wanted: string, preferred?: Target): Hit[] {
    const folded = fold(wanted);
    const hits = folded ? this.ranked((entry) => spellingRank(entry, wanted, folded), preferred) : [];
    return hits.map((entry) => ({ ...hitOf(entry), isExact: true }));
  }

  withValue(value: number, preferred?: Target): Hit[] {
    const familyRank = ({ name }: Entry): number => Number(name.name.startsWith('ERROR_'));
    return this.ranked((entry) => (entry.name.value === value ? familyRank(entry) : undefined), preferred).map(hitOf);
  }

  /** Names that begin with the text or hold it. Each page appears once, so that variants do not crowd out the rest. */
  containing(wanted: string, limit: number, preferred?: Target, wantsConstants = /[A-Z_]/.test(wanted)): Hit[] {
    const folded = fold(wanted);
    const joined = join(folded);
    if (!joined) return [];
    const isWords = folded.includes(' ');
    const isSpelledOut = /^_|[A-Z]/.test(wanted);
    const rank = (entry: Entry): number | undefined => {
      if (entry.joined === joined) return 0;
      const { name, kind, note } = entry.name;
      if (isWords) {
        const isMessage = kind === 'code' && note?.toLowerCase().includes(`: ${folded}`);
        return isMessage || (kind === 'title' && entry.folded.startsWith(folded)) ? 1 : undefined;
      }
      if (!entry.folded.includes(folded) || (!wantsConstants && isConstant(name))) return undefined;
      const minor = ['documented', 'title', 'header'].includes(kind) ? 0 : 0.5;
      if (entry.folded.startsWith(folded) || entry.bare.startsWith(folded))
        return 1 + minor + Number(isSpelledOut && !name.startsWith(wanted));
      return folded.length >= MIN_INFIX_LENGTH ? 3 + minor : undefined;
    };
    return onePerPage(this.ranked(rank, preferred), limit);
  }

  misspelled(wanted: string, limit: number, preferred?: Target): Hit[] {
    const folded = withoutNamespace(fold(wanted));
    const allowed = folded.length > 12 ? 3 : Math.min(2, Math.floor((folded.length - 1) / 2));
    const letters = sortedLetters(folded);
    const rank = ({ bare }: Entry): number | undefined => {
      if (allowed < 1 || Math.abs(bare.length - folded.length) > allowed) return undefined;
      const edits = distance(bare, folded);
      // Two letters swapped are one slip, and the likeliest.
      if (edits === 2 && sortedLetters(bare) === letters) return 0.5;
      return edits <= allowed ? edits : undefined;
    };
    return onePerPage(this.ranked(rank, preferred), limit);
  }

  private ranked(rankOf: (entry: Entry) => number | undefined, preferred?: Target): Entry[] {
    const found: { entry: Entry; keys: number[] }[] = [];
    for (const entry of this.entries) {
      const rank = rankOf(entry);
      if (rank === undefined) continue;
      const { name, page, target } = entry;
      const targetRank = target === preferred ? -1 : TARGET_ORDER.indexOf(target ?? 'ucrt');
      const isVariant = Number(name.name !== page.title);
      found.push({
        entry,
        keys: [rank, NAME_KINDS.indexOf(name.kind), targetRank, isVariant, -page.uses, name.name.length],
      });
    }
    return found.sort((a, b) => compare(a.keys, b.keys)).map(({ entry }) => entry);
  }
}

function compare(a: number[], b: number[]): number {
  const index = a.findIndex((key, at) => key !== b[at]);
  return (a[index] ?? 0) - (b[index] ?? 0);
}

function hitOf({ name: { name, kind, anchor, note }, page, target }: Entry): Hit {
  const place = name === page.title || kind === 'header' ? undefined : page.title;
  return { title: name, place, url: urlWith(page.url, anchor), target, detail: [note ?? page.summary] };
}

/** Constants and codes share a page without being variants of one another. */
function onePerPage(entries: Entry[], limit: number): Hit[] {
  const seen = new Set<unknown>();
  const hits: Hit[] = [];
  for (const entry of entries) {
    const key = isConstant(entry.name.name) ? entry.name.name : entry.page;
    if (!seen.has(key)) hits.push(hitOf(entry));
    seen.add(key);
    if (hits.length === limit) break;
  }
  return hits;
}
