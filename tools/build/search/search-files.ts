import type { ErrorFamily, HeaderData } from '../../../lib/pages/lookup-data';
import type { IndexedName, IndexedPage, NamesFile, Passage } from '../../../lib/search/search-files';
import type { Page } from '../../content/page';
import { SECTIONS } from '../../content/sections';
import type { DeclaredName } from './declared-names';
import { headerUrl } from './header-data';
import { passagesOf } from './passages';
import { TASKS } from './tasks';

export interface SearchSources {
  pages: Page[];
  declared: DeclaredName[];
  headers: HeaderData[];
  errors: ErrorFamily[];
}

/** The routes that are not content pages. */
const OTHER_PAGES = [
  {
    url: '/errors/',
    title: 'Error codes',
    summary: 'Each errno value and INtime status, and the functions that give it.',
  },
  { url: '/headers/', title: 'Headers', summary: 'What each header declares.' },
  { url: '/playground/', title: 'Playground', summary: 'Compile and run your own C or C++.' },
  { url: '/offline/', title: 'Use offline', summary: 'Save the reference and the compiler in this browser.' },
  ...Object.entries(SECTIONS).map(([key, { title, summary }]) => ({ url: `/${key}/`, title, summary })),
];

/** The C headers that C++ also has with a `c` in front. */
const ISO_HEADER =
  /^(assert|ctype|errno|fenv|float|inttypes|limits|locale|math|setjmp|signal|std\w+|string|time|uchar|wchar|wctype)\.h$/;
const KIND_LABELS = { function: 'Function', macro: 'Macro', type: 'Type', constants: 'Constant' };
const CODE_LABELS = { errno: 'errno', intime: 'Status', win32: 'Windows error' };

function useCounts(pages: Page[]): Map<Page, number> {
  const used = pages.map(({ examples, meta, body }) => {
    const code = [...examples.values()].map(({ source }) => source.code).join('\n');
    const quoted = body.match(/(?<=`)[\w:]+(?=`)|(?<=\]\()\/[^#)]+/g) ?? [];
    return new Set([...(code.match(/(views::|ranges::)\w+|(?<![\w.>])\w+(?=\()/g) ?? []), ...quoted, ...meta.seeAlso]);
  });
  return new Map(
    pages.map((page) => [
      page,
      used.filter((names) => [page.url, ...page.meta.names].some((one) => names.has(one))).length,
    ]),
  );
}

function describe({ declaration, target, home }: DeclaredName): string {
  if (declaration.kind === 'generic-text') {
    const { narrow, multibyte, wide } = declaration;
    return `${narrow} by default, ${multibyte === narrow ? '' : `${multibyte} with _MBCS, `}${wide} with _UNICODE.`;
  }
  const kind = declaration.kind === 'includes' ? '' : KIND_LABELS[declaration.kind];
  // How INtime's names are divided among headers is partly the simulator's choice.
  const header = target === 'ucrt' ? ` in <${declaration.headers[0]}>` : '';
  return `${kind}${header}.${home ? ` See ${home.page.meta.title}.` : ''}`;
}

export function namesFileOf({ pages, declared, headers, errors }: SearchSources): NamesFile {
  const uses = useCounts(pages);
  const indexed: IndexedPage[] = [
    ...pages.map((page) => {
      const { url, target, meta } = page;
      return {
        url,
        title: meta.title,
        summary: meta.summary,
        target,
        uses: uses.get(page) ?? 0,
        category: SECTIONS[page.section]?.categories[meta.category],
        tasks: TASKS[url],
      };
    }),
    ...headers.map(({ name, url, target }) => ({
      url,
      title: `<${name}>`,
      summary: 'What this header declares.',
      target,
      uses: 0,
    })),
    ...OTHER_PAGES.map((page) => ({ ...page, uses: 0 })),
  ];
  const numbers = new Map(indexed.map(({ url }, index) => [url, index]));
  const at = (url: string): number => numbers.get(url) ?? -1;

  const names = pages.flatMap(({ meta }, page) =>
    meta.names.map((name): IndexedName => ({ name, kind: 'documented', page })),
  );
  for (const { key, codes } of errors) {
    for (const { name, value, number, message, caveat, functions } of codes) {
      const givers = functions.length > 0 ? 'See the functions that give it.' : '';
      const note = [`${CODE_LABELS[key]} ${number}${message ? `: ${message.replace(/\.$/, '')}` : ''}.`, caveat, givers]
        .filter(Boolean)
        .join(' ')
        .trim();
      const target = key === 'intime' ? 'intime' : 'ucrt';
      names.push({ name, kind: 'code', page: at('/errors/'), anchor: name, note, target, value });
    }
  }
  const known = new Set(names.map(({ name }) => name));
  for (const one of declared) {
    const { name, declaration, target, home } = one;
    if (known.has(name)) continue;
    known.add(name);
    const page = at(home?.page.url ?? headerUrl(declaration.headers[0] ?? ''));
    const kind = declaration.kind === 'generic-text' ? 'alias' : 'declared';
    names.push({ name, kind, page, anchor: home?.anchor, note: describe(one), target });
  }
  for (const { name, url } of headers) {
    names.push({ name: `<${name}>`, kind: 'header', page: at(url) });
    if (ISO_HEADER.test(name))
      names.push({
        name: `<c${name.slice(0, -2)}>`,
        kind: 'header',
        page: at(url),
        note: `The C++ name of <${name}>.`,
      });
  }
  indexed.forEach(({ title }, page) => {
    if (!names.some((one) => one.page === page && one.name === title)) names.push({ name: title, kind: 'title', page });
  });
  return { pages: indexed, names };
}

/** Content pages come first in the names file, so a page has the same number in both. */
export function textFileOf(pages: Page[]): Passage[] {
  return pages.flatMap((page, index) =>
    passagesOf(page).map(({ anchor, heading, lines }): Passage => [index, anchor, heading, lines.join('\n')]),
  );
}
