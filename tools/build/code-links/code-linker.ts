import type { Library } from '../../../runtime/calls/library';
import type { Target } from '../../../runtime/toolchain/source';
import type { Page } from '../../content/page';
import { headerUrl } from '../search/header-data';
import { memberNames, nameUses, type NameUse } from './name-uses';

export interface CodeLink {
  from: number;
  to: number;
  url: string;
}

/** Finds the links in a block of code, in order. An example may run on another target than its page's. */
export type CodeLinker = (code: string, target?: Target) => CodeLink[];

/** In `std`, these are also algorithms or take a locale, which is not what the C page describes. */
const OVERLOADED_IN_STD = /^(remove|is[a-z]+|to(lower|upper))$/;

interface Names {
  c: Map<string, Page>;
  /** Each header's URL, by its name in angle brackets. */
  headers: Map<string, string>;
  /** Of the library's own classes. */
  members: Set<string>;
  library?: Library;
}

function byName(pages: Page[]): Map<string, Page> {
  return new Map(pages.flatMap((page) => page.meta.names.map((name) => [name, page] as const)));
}

/** INtime's pages replace the C runtime's for INtime programs, and mean nothing to others. */
function namesFor(pages: Page[], section: 'crt' | 'intime'): Names {
  const own = pages.filter((page) => page.section === section);
  const c = byName([...pages.filter((page) => page.section === 'crt'), ...own]);
  const { library } = own[0] ?? {};
  const headers = new Map(
    pages.filter(({ meta }) => /^<\w+>$/.test(meta.title)).map(({ meta, url }) => [meta.title, url]),
  );
  const members = new Set<string>();
  for (const declaration of library?.declarations ?? []) {
    if (declaration.kind === 'includes') continue;
    if (declaration.kind === 'function' && declaration.internal) continue;
    for (const header of declaration.headers) headers.set(`<${header}>`, headerUrl(header));
    if ('definition' in declaration && /\bclass\b/.test(declaration.definition))
      for (const member of memberNames(declaration.definition)) members.add(member);
    const meaning = declaration.kind === 'generic-text' && (c.get(declaration.narrow) ?? c.get(declaration.wide));
    if (meaning && !c.has(declaration.name)) c.set(declaration.name, meaning);
  }
  return { c, headers, members, library };
}

function qualifiedPage({ name, qualifier }: NameUse, cpp: Map<string, Page>, { c, library }: Names): Page | undefined {
  const namespace = qualifier.replace(/^std::/, '').replace('ranges::views::', 'views::');
  if (namespace === 'views::') return cpp.get(namespace + name);
  if (namespace === 'ranges::') return cpp.get(namespace + name) ?? cpp.get(name);
  if (qualifier !== 'std::') return undefined;
  return cpp.get(name) ?? (library?.functions.has(name) && !OVERLOADED_IN_STD.test(name) ? c.get(name) : undefined);
}

/** Returns the linker for each page. A page's own names are not links. */
export function codeLinkers(pages: Page[]): (on?: Page) => CodeLinker {
  const [crt, intime] = [namesFor(pages, 'crt'), namesFor(pages, 'intime')];
  const cpp = byName(pages.filter(({ section }) => section === 'cpp'));
  function urlFor(use: NameUse, names: Names): string | undefined {
    if (use.qualifier) return qualifiedPage(use, cpp, names)?.url;
    if (use.inClass && names.members.has(use.name)) return undefined;
    return names.headers.get(use.name) ?? names.c.get(use.name)?.url;
  }
  return (on) =>
    (code, target = on?.target) =>
      nameUses(code).flatMap((use) => {
        const url = urlFor(use, target === 'intime' ? intime : crt);
        return url && url !== on?.url ? [{ from: use.from, to: use.to, url }] : [];
      });
}
