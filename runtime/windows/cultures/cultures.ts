import type { Language } from './calendar-names';

/** Where an amount's symbol and sign go, as `cs_precedes`, `sep_by_space` and `sign_posn` of `struct lconv`. */
export type MoneyLayout = readonly [symbolFirst: number, spaced: number, signPosition: number];

/** The three formats are Windows pictures such as `MM/dd/yy`. */
export interface TimeFormats {
  readonly amPm: readonly [string, string];
  readonly shortDate: string;
  readonly longDate: string;
  readonly timeFormat: string;
}

/** A Windows locale, with the defaults of Windows 10. */
export interface Culture {
  tag: string;
  lcid: number;
  language: Language;
  country: string;
  /** The three-letter code, then the runtime's other names for this language in this country. Lowercase. */
  languageAliases: string[];
  countryAliases: string[];
  ansi: number;
  oem: number;
  decimal: string;
  thousands: string;
  money: { code: string; symbol: string; digits: number; positive: MoneyLayout; negative: MoneyLayout };
  time: TimeFormats;
}

const WESTERN = { ansi: 1252, oem: 850 };
const NO_BREAK_SPACE = '\u00a0';
const SYMBOL_FIRST = { digits: 2, positive: [1, 0, 3], negative: [1, 0, 3] } as const;
const SYMBOL_LAST = { digits: 2, positive: [0, 1, 1], negative: [0, 1, 1] } as const;
const EURO = { ...SYMBOL_LAST, code: 'EUR', symbol: '€' };
const DAY_FIRST = { amPm: ['', ''], shortDate: 'dd/MM/yyyy', timeFormat: 'HH:mm:ss' } as const;
const GERMAN_TIME = { ...DAY_FIRST, shortDate: 'dd.MM.yyyy', longDate: 'dddd, d. MMMM yyyy' };
const IBERIAN_TIME = { ...DAY_FIRST, longDate: "dddd, d' de 'MMMM' de 'yyyy" };

export const USER_CULTURE: Culture = {
  ...{ tag: 'en-US', lcid: 0x409, language: 'English', country: 'United States', ansi: 1252, oem: 437 },
  languageAliases:
    'enu,american,american english,american-english,english-american,english-us,english-usa,us,usa'.split(','),
  countryAliases: ['usa', 'america', 'united-states', 'us'],
  ...{ decimal: '.', thousands: ',', money: { ...SYMBOL_FIRST, code: 'USD', symbol: '$', negative: [1, 0, 0] } },
  time: { amPm: ['AM', 'PM'], shortDate: 'M/d/yyyy', longDate: 'dddd, MMMM d, yyyy', timeFormat: 'h:mm:ss tt' },
};

/** A language's first entry is the one that its name alone selects. */
export const CULTURES: readonly Culture[] = [
  USER_CULTURE,
  {
    ...{ tag: 'en-GB', lcid: 0x809, language: 'English', country: 'United Kingdom', ...WESTERN },
    languageAliases: ['eng', 'english-uk', 'uk'],
    countryAliases: ['gbr', 'britain', 'england', 'great britain', 'uk', 'united-kingdom'],
    ...{ decimal: '.', thousands: ',', money: { ...SYMBOL_FIRST, code: 'GBP', symbol: '£' } },
    time: { ...DAY_FIRST, amPm: ['AM', 'PM'], longDate: 'dd MMMM yyyy' },
  },
  {
    ...{ tag: 'de-DE', lcid: 0x407, language: 'German', country: 'Germany', ...WESTERN },
    ...{ languageAliases: ['deu'], countryAliases: ['deu'] },
    ...{ decimal: ',', thousands: '.', money: EURO, time: GERMAN_TIME },
  },
  {
    ...{ tag: 'de-CH', lcid: 0x807, language: 'German', country: 'Switzerland', ...WESTERN },
    ...{ languageAliases: ['des', 'german-swiss', 'swiss'], countryAliases: ['che'] },
    ...{ decimal: '.', thousands: '’', time: GERMAN_TIME },
    money: { code: 'CHF', symbol: 'CHF', digits: 2, positive: [1, 1, 4], negative: [1, 0, 4] },
  },
  {
    ...{ tag: 'fr-FR', lcid: 0x40c, language: 'French', country: 'France', ...WESTERN },
    ...{ languageAliases: ['fra'], countryAliases: ['fra'] },
    ...{ decimal: ',', thousands: NO_BREAK_SPACE, money: EURO, time: { ...DAY_FIRST, longDate: 'dddd d MMMM yyyy' } },
  },
  {
    ...{ tag: 'fr-CA', lcid: 0xc0c, language: 'French', country: 'Canada', ...WESTERN },
    ...{ languageAliases: ['frc', 'french-canadian'], countryAliases: ['can'] },
    ...{ decimal: ',', thousands: NO_BREAK_SPACE },
    money: { ...SYMBOL_LAST, code: 'CAD', symbol: '$', negative: [0, 1, 0] },
    time: { ...DAY_FIRST, shortDate: 'yyyy-MM-dd', longDate: 'd MMMM yyyy' },
  },
  {
    ...{ tag: 'es-ES', lcid: 0xc0a, language: 'Spanish', country: 'Spain', ...WESTERN },
    ...{ languageAliases: ['esn', 'spanish-modern'], countryAliases: ['esp'] },
    ...{ decimal: ',', thousands: '.', money: EURO, time: { ...IBERIAN_TIME, timeFormat: 'H:mm:ss' } },
  },
  {
    ...{ tag: 'pt-BR', lcid: 0x416, language: 'Portuguese', country: 'Brazil', ...WESTERN },
    ...{ languageAliases: ['ptb', 'portuguese-brazilian'], countryAliases: ['bra'] },
    ...{ decimal: ',', thousands: '.', time: IBERIAN_TIME },
    money: { code: 'BRL', symbol: 'R$', digits: 2, positive: [1, 1, 3], negative: [1, 1, 3] },
  },
  {
    ...{ tag: 'ru-RU', lcid: 0x419, language: 'Russian', country: 'Russia', ansi: 1251, oem: 866 },
    ...{ languageAliases: ['rus'], countryAliases: ['rus'] },
    ...{ decimal: ',', thousands: NO_BREAK_SPACE, money: { ...SYMBOL_LAST, code: 'RUB', symbol: '₽' } },
    time: { ...DAY_FIRST, shortDate: 'dd.MM.yyyy', longDate: "d MMMM yyyy 'г.'", timeFormat: 'H:mm:ss' },
  },
  {
    ...{ tag: 'ja-JP', lcid: 0x411, language: 'Japanese', country: 'Japan', ansi: 932, oem: 932 },
    ...{ languageAliases: ['jpn'], countryAliases: ['jpn'] },
    ...{ decimal: '.', thousands: ',', money: { ...SYMBOL_FIRST, code: 'JPY', symbol: '¥', digits: 0 } },
    time: { amPm: ['午前', '午後'], shortDate: 'yyyy/MM/dd', longDate: "yyyy'年'M'月'd'日'", timeFormat: 'H:mm:ss' },
  },
];
