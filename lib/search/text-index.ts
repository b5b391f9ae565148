import MiniSearch, { type Query, type SearchResult } from 'minisearch';
import type { Target } from '../../runtime/toolchain/source';
import { urlWith, type Hit } from './hit';
import type { IndexedPage, NamesFile, Passage } from './search-files';
import { snippetOf } from './snippet';
import { synonymOf, termsOf, withParts } from './words';

interface Document {
  id: number;
  title: string;
  names?: string;
  category?: string;
  tasks?: string;
  summary?: string;
  heading?: string;
  text?: string;
}

interface PageMatch {
  /** The title, names or summary. */
  head?: SearchResult;
  passage?: SearchResult;
}

const BOOST = { title: 2, names: 1, category: 1, tasks: 1, summary: 3, heading: 1.5, text: 1 };
const FEW_PAGES = 3;
const MAX_TERMS = 8;
const MIN_PREFIX_LENGTH = 3;
const SYNONYM_WEIGHT = 0.7;
const DOCUMENTS_PER_STEP = 10;

function phraseOf(text: string): string {
  return ` ${termsOf(text).join(' ')} `;
}

function allOf(terms: string[], { loosely = false, unfinished = false }): Query {
  const queries = terms.map((term, index): Query => {
    const isWord = /^[a-z]/.test(term);
    const prefix = unfinished && isWord && index === terms.length - 1 && term.length >= MIN_PREFIX_LENGTH;
    const fuzzy = loosely && isWord && term.length > 3 && (term.length > 5 ? 2 : 1);
    const synonym = synonymOf(term);
    const others = synonym ? [{ queries: [synonym], boostTerm: () => SYNONYM_WEIGHT }] : [];
    return { combineWith: 'OR', queries: [{ queries: [term], prefix, fuzzy }, ...others] };
  });
  return { combineWith: 'AND', queries };
}

/** Searches summaries and page text. The build ships only the text: an index of it would double the download. */
export class TextIndex {
  private readonly pages: IndexedPage[];
  private readonly tasks: { page: IndexedPage; phrase: string }[];
  private passages: Passage[] = [];
  private readonly index = new MiniSearch<Document>({
    fields: Object.keys(BOOST),
    tokenize: termsOf,
    processTerm: (term) => term,
    searchOptions: { boost: BOOST, tokenize: (term) => [term], weights: { prefix: 0.3, fuzzy: 0.3 } },
  });

  constructor(private readonly file: NamesFile) {
    this.pages = file.pages;
    this.tasks = file.pages.flatMap((page) => page.tasks?.map((task) => ({ page, phrase: phraseOf(task) })) ?? []);
  }

  /** Yields often, so that the caller can keep the page responsive. */
  *addPages(): Generator<void> {
    const names = this.pages.map((): string[] => []);
    for (const { name, kind, page } of this.file.names) if (kind === 'documented') names[page]?.push(withParts(name));
    for (const [id, { title, summary, category, tasks }] of this.pages.entries()) {
      this.index.add({
        id,
        title: withParts(title),
        names: names[id]?.join(' '),
        category,
        tasks: tasks?.join(' '),
        summary,
      });
      if (id % DOCUMENTS_PER_STEP === 0) yield;
    }
  }

  *addPassages(passages: Passage[]): Generator<void> {
    this.passages = passages;
    for (const [index, [page, , heading, text]] of passages.entries()) {
      this.index.add({ id: this.pages.length + index, title: withParts(this.pages[page]?.title ?? ''), heading, text });
      if (index % DOCUMENTS_PER_STEP === 0) yield;
    }
  }

  /** Pages with all the words, then with most. `loosely` forgives typos. */
  search(query: string, limit: number, preferred?: Target, loosely = false): Hit[] {
    const terms = [...new Set(termsOf(query))].slice(0, MAX_TERMS);
    if (terms.length === 0) return [];
    const pages = new Map<IndexedPage, PageMatch>();
    const add = (results: SearchResult[]): void => {
      for (const [page, match] of this.bestPages(results, preferred)) if (!pages.has(page)) pages.set(page, match);
    };
    add(this.index.search(allOf(terms, { loosely })));
    // The last word may be unfinished. If it finds enough as it is, "line" need not find "linker".
    if (pages.size < FEW_PAGES) add(this.index.search(allOf(terms, { loosely, unfinished: true })));
    const areFew = pages.size < FEW_PAGES;
    // In a long question, one word that the pages do not use must not spoil the rest.
    if (areFew && terms.length > 2) {
      const withAny = this.index.search({ combineWith: 'OR', queries: terms });
      add(withAny.filter(({ queryTerms }) => queryTerms.length * 2 > terms.length));
    }
    // Other words in the query may narrow it to a better page than the task's usual one.
    const leading = this.pagesForTask(query, (page) => areFew || pages.has(page));
    return [...new Set([...leading, ...pages.keys()])]
      .slice(0, limit)
      .map((page) => this.hitOf(page, pages.get(page) ?? {}));
  }

  private pagesForTask(query: string, fitsTheRest: (page: IndexedPage) => boolean): IndexedPage[] {
    const asked = phraseOf(query);
    return this.tasks
      .filter(({ phrase, page }) => asked === phrase || (asked.includes(phrase) && fitsTheRest(page)))
      .sort((a, b) => b.phrase.length - a.phrase.length)
      .map(({ page }) => page);
  }

  private bestPages(results: SearchResult[], preferred?: Target): [IndexedPage, PageMatch][] {
    const matches = new Map<IndexedPage, PageMatch>();
    for (const result of results) {
      const id = result.id as number;
      const passage = this.passages[id - this.pages.length];
      const page = this.pages[passage ? passage[0] : id];
      if (!page) continue;
      // MiniSearch multiplies by the number of terms that matched, which would count a word and its synonym twice.
      result.score /= Math.sqrt(result.queryTerms.length);
      matches.set(page, { [passage ? 'passage' : 'head']: result, ...matches.get(page) });
    }
    const score = ([page, { head, passage }]: [IndexedPage, PageMatch]): number =>
      ((head?.score ?? 0) + (passage?.score ?? 0) * (head ? 0.3 : 0.6)) *
      (1 + Math.log1p(Math.min(page.uses, 60)) / 5) *
      (page.target === (preferred ?? 'ucrt') ? 1.25 : 1);
    return [...matches].sort((a, b) => score(b) - score(a));
  }

  private hitOf({ title, url, target, summary }: IndexedPage, { head, passage }: PageMatch): Hit {
    const [, anchor, heading, text] = (!head && passage && this.passages[passage.id - this.pages.length]) || [];
    const terms = new Set((head ?? passage)?.terms);
    return {
      title,
      place: heading || undefined,
      url: urlWith(url, anchor),
      target,
      detail: snippetOf(text ?? summary, terms),
    };
  }
}
