import type { Declaration } from '../../../runtime/calls/declare';
import type { Library } from '../../../runtime/calls/library';
import type { Target } from '../../../runtime/toolchain/source';
import { loadLibrary } from '../../compiler/libraries';
import { pagesByName } from '../../content/check-links';
import type { Page } from '../../content/page';
import { passagesOf, type PagePassage } from './passages';

/** A name in a header, and the best place to read about it. */
export interface DeclaredName {
  name: string;
  declaration: Declaration;
  target: Target;
  home?: { page: Page; anchor?: string };
}

/** Other declarations have a description for a name, or are the compiler's plumbing. */
const PUBLIC_NAME = /^(struct )?(?!__builtin)\w+$/;

/** Names that so many pages mention that the mentions do not tell which one explains them. */
const CHOSEN_HOMES: Record<string, string> = {
  NULL: '',
  'struct tm': '/crt/localtime/',
  _O_BINARY: '/crt/open/',
  _O_TEXT: '/crt/open/',
  FILE: '/crt/fopen/',
  EOF: '/crt/fgetc/',
  size_t: '/crt/stdint/',
  wchar_t: '/crt/internationalization/',
};

function namesIn(declaration: Declaration): string[] {
  if (declaration.kind === 'constants') return Object.keys(declaration.values);
  if (declaration.kind === 'includes' || (declaration.kind === 'function' && declaration.internal)) return [];
  return PUBLIC_NAME.test(declaration.name) ? [declaration.name] : [];
}

/** Which header each page's own names are in, since a constant is usually explained beside its header's functions. */
function headersByPage(pages: Page[], library: Library): Map<Page, Set<string>> {
  const headers = new Map(library.declarations.flatMap((one) => namesIn(one).map((name) => [name, one.headers])));
  return new Map(pages.map((page) => [page, new Set(page.meta.names.flatMap((name) => headers.get(name) ?? []))]));
}

function mentionFinder(pages: Page[], library: Library): (declared: DeclaredName) => DeclaredName['home'] {
  const headers = headersByPage(pages, library);
  const mentions = new Map<string, { page: Page; passage: PagePassage }[]>();
  for (const page of pages) {
    for (const passage of passagesOf(page)) {
      for (const name of passage.mentions) mentions.set(name, [...(mentions.get(name) ?? []), { page, passage }]);
    }
  }
  return ({ name, declaration, target }) => {
    // Pages explain O_RDONLY under its Microsoft name.
    const identifier = /^[A-Z]+_/.test(name) && mentions.has(`_${name}`) ? `_${name}` : name.replace('struct ', '');
    const chosen = CHOSEN_HOMES[name] ?? CHOSEN_HOMES[identifier];
    const candidates = (mentions.get(identifier) ?? []).filter(
      ({ page }) => page.target === target && (chosen === undefined || page.url === chosen),
    );
    const score = ({ page, passage }: (typeof candidates)[number]): number =>
      8 * Number(passage.defines.has(identifier)) +
      2 * Number(declaration.headers.some((header) => headers.get(page)?.has(header))) +
      3 * Number(passage.anchor === 'parameters') -
      4 * Number(passage.anchor === 'differences') +
      Math.min(3, candidates.filter((other) => other.page === page).length) -
      page.slug.length / 100;
    const best = candidates.toSorted((a, b) => score(b) - score(a))[0];
    return best && { page: best.page, anchor: best.passage.anchor || undefined };
  };
}

function namesOf(library: Library, target: Target, pages: Page[]): DeclaredName[] {
  const documented = pagesByName(
    pages.filter((page) => page.target === target && page.meta.syntax === undefined),
    '',
  );
  const findMention = mentionFinder(pages, library);
  return library.declarations.flatMap((declaration) =>
    namesIn(declaration).map((name) => {
      const meanings = declaration.kind === 'generic-text' ? [declaration.narrow, declaration.wide] : [];
      const [page] = [name, name.replace('struct ', ''), ...meanings].flatMap((one) => documented.get(one) ?? []);
      const declared = { name, declaration, target };
      return { ...declared, home: page ? { page } : findMention(declared) };
    }),
  );
}

/** Every public name of the C runtime, then those that INtime's own headers add. */
export async function declaredNames(pages: Page[]): Promise<DeclaredName[]> {
  const [ucrt, intime] = [await loadLibrary('ucrt'), await loadLibrary('intime')];
  const shared = new Set(ucrt.declarations);
  return [
    ...namesOf(ucrt, 'ucrt', pages),
    ...namesOf(intime, 'intime', pages).filter(({ declaration }) => !shared.has(declaration)),
  ];
}
