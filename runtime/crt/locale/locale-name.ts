import { unsupported, type ProcessEnd } from '../../machine/faults';
import { C_CODE_PAGE, findCodePage, UTF8, type CodePage } from '../../windows/code-pages/code-page';
import { CULTURES, USER_CULTURE, type Culture } from '../../windows/cultures/cultures';
import { mayBeCountry, mayBeLanguage } from '../../windows/cultures/world-names';

export interface NamedLocale {
  /** What `setlocale` returns for it. */
  name: string;
  /** Undefined for "C". */
  culture?: Culture;
  codePage: CodePage;
}

export const C_NAMED: NamedLocale = { name: 'C', codePage: C_CODE_PAGE };

const UTF8_NAME = /^utf-?8$/i;
/** `language[_country][.codepage]`, with the runtime's limits on length. What follows a comma is ignored. */
const LONG_FORM = /^([^_.,]{1,63})(?:_([^_.,]{1,63}))?(?:\.([^_.,]{1,15}))?(?:,|$)/;
/** `language[-script][-region][.codepage]`, where `_` serves as well as `-`. */
const TAG_FORM = /^([a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?)(?:\.(.*))?$/is;
const TAG_WITH_VARIANT = /^[a-z]{2}-[a-z]{2}(_[a-z]{6}|-valencia)$/i;

function notSimulated(name: string): ProcessEnd {
  const tags = CULTURES.map(({ tag }) => tag).join(', ');
  return unsupported(`Windows may accept the locale "${name}", but Runref has only these: "C", ${tags}.`);
}

function cultureOfWords(language: string, country: string | undefined, name: string): Culture | undefined {
  const speaks = (culture: Culture): boolean =>
    culture.language.toLowerCase() === language || culture.languageAliases.includes(language);
  const isIn = (culture: Culture): boolean =>
    country === undefined || culture.country.toLowerCase() === country || culture.countryAliases.includes(country);
  const culture = CULTURES.find((candidate) => speaks(candidate) && isIn(candidate));
  if (culture) return culture;
  const isReal =
    (CULTURES.some(speaks) || mayBeLanguage(language)) &&
    (country === undefined || CULTURES.some(isIn) || mayBeCountry(country));
  if (isReal) throw notSimulated(name);
  return undefined;
}

function codePageNumber({ ansi, oem }: Culture, text: string): number {
  if (text === '' || text === 'ACP') return ansi;
  if (text === 'OCP') return oem;
  return UTF8_NAME.test(text) ? UTF8 : Number(/^\s*\+?(\d+)/.exec(text)?.[1] ?? 0);
}

function qualify(culture: Culture | undefined, codePageText = ''): NamedLocale | undefined {
  const codePage = culture && findCodePage(codePageNumber(culture, codePageText));
  if (!codePage) return undefined;
  const name = `${culture.language}_${culture.country}.${codePage.id === UTF8 ? 'utf8' : codePage.id}`;
  return { name, culture, codePage };
}

function resolveLongForm(name: string): NamedLocale | undefined {
  if (name === '' || /^\../s.test(name)) return qualify(USER_CULTURE, name.slice(1, 16));
  const [, language, country, codePage] = LONG_FORM.exec(name) ?? [];
  if (language === undefined) return undefined;
  return qualify(cultureOfWords(language.toLowerCase(), country?.toLowerCase(), name), codePage);
}

/** A tag comes back as it was spelled. Windows 10 accepts any that is well formed, whether or not it has data for it. */
function resolveTag(name: string): NamedLocale | undefined {
  if (TAG_WITH_VARIANT.test(name)) throw notSimulated(name);
  const [, spelled, codePageText = ''] = TAG_FORM.exec(name) ?? [];
  if (spelled === undefined || (codePageText !== '' && !UTF8_NAME.test(codePageText))) return undefined;
  const prefix = `${spelled.toLowerCase().replaceAll('_', '-')}-`;
  const culture = CULTURES.find(({ tag }) => `${tag.toLowerCase()}-`.startsWith(prefix));
  if (!culture) throw notSimulated(name);
  const codePage = findCodePage(codePageNumber(culture, codePageText));
  return codePage && { name, culture, codePage };
}

/** Undefined for a name that Windows rejects. */
export function resolveLocaleName(name: string): NamedLocale | undefined {
  return name === 'C' ? C_NAMED : (resolveLongForm(name) ?? resolveTag(name));
}
