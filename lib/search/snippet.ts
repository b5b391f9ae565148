import { termOf, WORD } from './words';

const LENGTH = 150;
const LEAD = 35;

function matchesIn(line: string, terms: ReadonlySet<string>): RegExpExecArray[] {
  return [...line.matchAll(WORD)].filter(([word]) => terms.has(termOf(word) ?? ''));
}

/** The part of the text that holds the most of the terms, cut at the matching words as `Hit.detail` is. */
export function snippetOf(text: string, terms: ReadonlySet<string>): string[] {
  let best = { line: '', start: 0, count: -1 };
  for (const line of text.split('\n')) {
    const matches = matchesIn(line, terms);
    for (const { index } of [{ index: 0 }, ...matches]) {
      const start = index < LENGTH / 2 ? 0 : line.indexOf(' ', index - LEAD) + 1;
      const shown = matches.filter((match) => match.index >= start && match.index < start + LENGTH - LEAD);
      const count = new Set(shown.map(([word]) => termOf(word))).size;
      if (count > best.count) best = { line, start, count };
    }
  }
  const rest = best.line.slice(best.start);
  const end = rest.indexOf(' ', LENGTH);
  const excerpt = (best.start > 0 ? '… ' : '') + (end < 0 ? rest : `${rest.slice(0, end)} …`);
  let done = 0;
  const parts = matchesIn(excerpt, terms).flatMap(({ 0: word, index }) => {
    const before = excerpt.slice(done, index);
    done = index + word.length;
    return [before, word];
  });
  return [...parts, excerpt.slice(done)];
}
