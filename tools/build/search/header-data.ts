import type { HeaderData, HeaderName } from '../../../lib/pages/lookup-data';
import type { Declaration } from '../../../runtime/calls/declare';
import { BASE_HEADER } from '../../../runtime/crt/corecrt/base-types';
import { loadLibrary } from '../../compiler/libraries';
import type { DeclaredName } from './declared-names';

const GROUPS: [kind: Declaration['kind'], key: string, title: string, noun: string][] = [
  ['function', 'functions', 'Functions', 'function'],
  ['generic-text', 'generic-text', 'Generic-text names', 'generic-text name'],
  ['macro', 'macros', 'Macros and variables', 'macro'],
  ['type', 'types', 'Types', 'type'],
  ['constants', 'constants', 'Constants', 'constant'],
];

function headerSlug(header: string): string {
  return header.replace(/\.h$/, '').replaceAll('/', '-');
}

export function headerUrl(header: string): string {
  return `/headers/${headerSlug(header)}/`;
}

function listed(names: DeclaredName[]): HeaderName[] {
  const key = ({ name }: HeaderName): string => name.replace(/^(struct )?_*/, '');
  return names
    .map(({ name, home }) => ({ name, url: home && home.page.url + (home.anchor ? `#${home.anchor}` : '') }))
    .sort((a, b) => key(a).localeCompare(key(b), 'en'));
}

/** Each header that declares something. What INtime changes in a C runtime header is left to its pages. */
export async function headersOf(declared: DeclaredName[]): Promise<HeaderData[]> {
  const headers = [...new Set(declared.flatMap(({ declaration }) => declaration.headers))].sort();
  const libraries = { ucrt: await loadLibrary('ucrt'), intime: await loadLibrary('intime') };
  return headers.map((name) => {
    const inHeader = declared.filter(({ declaration }) => declaration.headers.includes(name));
    const target = inHeader.filter((one) => one.target === 'intime').length * 2 > inHeader.length ? 'intime' : 'ucrt';
    // A name declared twice, as a function and as a macro over it, is listed once, under the earlier group.
    const seen = new Set<string>();
    const groups = GROUPS.map(([kind, key, title, noun]) => {
      const names = inHeader.filter(
        (one) =>
          [target, 'ucrt'].includes(one.target) &&
          one.declaration.kind === kind &&
          !seen.has(one.name) &&
          seen.add(one.name),
      );
      return { key, title, noun, names: listed(names) };
    });
    const own = libraries[target].declarations.flatMap((one) =>
      one.kind === 'includes' && one.headers.includes(name) ? one.includes : [],
    );
    const includes = [...new Set([...own, BASE_HEADER])]
      .filter((included) => included !== name)
      .map((included) => ({ name: included, url: headers.includes(included) ? headerUrl(included) : undefined }));
    const [slug, url] = [headerSlug(name), headerUrl(name)];
    return { name, slug, url, target, includes, groups: groups.filter(({ names }) => names.length > 0) };
  });
}
