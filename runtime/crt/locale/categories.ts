import { ANSI_CODE_PAGE } from '../../windows/code-pages/code-page';
import { CALENDAR_NAMES } from '../../windows/cultures/calendar-names';
import { C_CHARACTER_TYPES, characterTypesOf } from './character-types';
import { collationOf } from './collation';
import {
  PARTS,
  type Locale,
  type MultibyteCodePage,
  type Part,
  type Setting,
  type Settings,
  type TimeConventions,
} from './locale';
import { C_NAMED, resolveLocaleName, type NamedLocale } from './locale-name';

export const CATEGORY_VALUES = { LC_ALL: 0, LC_COLLATE: 1, LC_CTYPE: 2, LC_MONETARY: 3, LC_NUMERIC: 4, LC_TIME: 5 };
export type Category = keyof typeof CATEGORY_VALUES;

const C_SETTING: Setting = { ...C_NAMED, textCodePage: ANSI_CODE_PAGE };
export const C_SETTINGS = Object.fromEntries(PARTS.map((part) => [part, C_SETTING])) as Settings;

export function categoryOf(value: number): Category | undefined {
  return value === CATEGORY_VALUES.LC_ALL ? 'LC_ALL' : PARTS[value - 1];
}

function withPart(settings: Settings, part: Part, named: NamedLocale): Settings {
  if (settings[part].name === named.name) return settings;
  const { culture, codePage } = settings.LC_CTYPE;
  return { ...settings, [part]: { ...named, textCodePage: culture ? codePage : ANSI_CODE_PAGE } };
}

/** `LC_CTYPE=de-DE;LC_TIME=C`: one good entry is enough, and unknown categories are skipped. */
function withList(settings: Settings, list: string): Settings | undefined {
  const entry = /([^=;]+)=(?:([^;]+)(?:;|$)|;)/y;
  let changed: Settings | undefined;
  while (entry.lastIndex < list.length) {
    const [, category, name = ''] = entry.exec(list) ?? [];
    if (category === undefined) return undefined;
    const part = PARTS.find((candidate) => candidate === category);
    const named = part && resolveLocaleName(name);
    if (named) changed = withPart(changed ?? settings, part, named);
  }
  return changed;
}

/** The settings after `setlocale(category, name)`; undefined if it fails. */
export function withLocaleName(settings: Settings, category: Category, name: string): Settings | undefined {
  if (category === 'LC_ALL' && name.startsWith('LC_')) return withList(settings, name);
  const named = resolveLocaleName(name);
  const parts: readonly Part[] = category === 'LC_ALL' ? PARTS : [category];
  return named && parts.reduce((changed, part) => withPart(changed, part, named), settings);
}

export function nameOf(settings: Settings, category: Category): string {
  if (category !== 'LC_ALL') return settings[category].name;
  const { name } = settings.LC_CTYPE;
  if (PARTS.every((part) => settings[part].name === name)) return name;
  return PARTS.map((part) => `${part}=${settings[part].name}`).join(';');
}

const C_TIME: TimeConventions = {
  ...CALENDAR_NAMES.English,
  isC: true,
  codePage: ANSI_CODE_PAGE,
  amPm: ['AM', 'PM'],
  shortDate: 'MM/dd/yy',
  longDate: 'dddd, MMMM dd, yyyy',
  timeFormat: 'HH:mm:ss',
};

function timeOf({ culture, codePage }: Setting): TimeConventions {
  return culture ? { ...CALENDAR_NAMES[culture.language], ...culture.time, isC: false, codePage } : C_TIME;
}

export function buildLocale(settings: Settings, multibyte: MultibyteCodePage): Locale {
  const { culture, codePage } = settings.LC_CTYPE;
  return {
    settings,
    multibyte,
    codePage,
    ctype: culture ? characterTypesOf(codePage) : C_CHARACTER_TYPES,
    collation: collationOf(settings.LC_COLLATE),
    time: timeOf(settings.LC_TIME),
    decimalPoint: settings.LC_NUMERIC.culture?.decimal ?? '.',
  };
}
