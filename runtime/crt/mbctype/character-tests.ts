import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { SHIFT_JIS } from '../../windows/code-pages/code-page';
import { CONTROL, DIGIT, SPACE } from '../../windows/cultures/unicode';
import { CLASS_MASKS } from '../ctype/classes';
import { MB_LOWER, MB_UPPER } from '../ctype/masks';
import { classesOfCode } from '../locale/character-types';
import { declareWithLocale, type LocaleNames } from '../locale/with-locale';
import { BYTE_TESTS, declareCodeTest, declareMultibyteOnly, type CodeTest } from './byte-tests';

const headers = ['mbstring.h'];

const SINGLE_BYTE_TESTS = {
  ...BYTE_TESTS,
  digit: (byte, { ctype }) => ctype.classes(byte) & DIGIT,
  space: (byte, { ctype }) => ctype.classes(byte) & SPACE,
  lower: (byte, { multibyte }) => Number((multibyte.classes(byte) & MB_LOWER) !== 0),
  upper: (byte, { multibyte }) => Number((multibyte.classes(byte) & MB_UPPER) !== 0),
} satisfies Record<string, CodeTest>;

function classTest(name: keyof typeof CLASS_MASKS & keyof typeof SINGLE_BYTE_TESTS): CodeTest {
  const testByte: CodeTest = SINGLE_BYTE_TESTS[name];
  return (code, locale) => {
    if (code <= 0xff) return testByte(code, locale);
    const { isDoubleByte, codePage, isLeadByte } = locale.multibyte;
    const classes = isDoubleByte && isLeadByte((code >> 8) & 0xff) ? classesOfCode(codePage, code & 0xffff) : 0;
    return Number(name === 'print' ? classes !== 0 && !(classes & CONTROL) : (classes & CLASS_MASKS[name]) !== 0);
  };
}

const isLegal: CodeTest = (code, locale) => BYTE_TESTS.lead(code >>> 8, locale) & BYTE_TESTS.trail(code, locale);

/** A range of code page 932, less the codes whose second byte cannot be one. */
function japaneseRange(first: number, last: number): CodeTest {
  return (code, locale) =>
    locale.multibyte.id === SHIFT_JIS && code >= first && code <= last ? isLegal(code, locale) : 0;
}

const JAPANESE_TESTS = {
  hira: japaneseRange(0x829f, 0x82f1),
  kata: japaneseRange(0x8340, 0x8396),
  symbol: japaneseRange(0x8141, 0x81ac),
  l0: japaneseRange(0, 0x889e),
  l1: japaneseRange(0x889f, 0x9872),
  l2: japaneseRange(0x989f, 0xeaa4),
};

/** Katakana lie this far above hiragana, and one further after the gap at 0x837F. */
const KANA_DISTANCE = 0xa1;
const KATAKANA_GAP = 0x837f;
const LAST_PAIRED_KATAKANA = 0x8393;

const toHiragana: CodeTest = (code, locale) =>
  JAPANESE_TESTS.kata(code, locale) && code <= LAST_PAIRED_KATAKANA
    ? code - KANA_DISTANCE - Number(code > KATAKANA_GAP)
    : code;
const toKatakana: CodeTest = (code, locale) =>
  JAPANESE_TESTS.hira(code, locale) ? code + KANA_DISTANCE + Number(code + KANA_DISTANCE >= KATAKANA_GAP) : code;

function kanaConverter(names: LocaleNames, convert: CodeTest): Declarations {
  return declareWithLocale({
    names,
    headers,
    returns: c.uint,
    params: { c: c.uint },
    body: (_crt, { c }, locale) => convert(c, locale),
  });
}

export const declarations: Declarations = [
  declareCodeTest(['_ismbcalnum', '_ismbcalnum_l'], headers, classTest('alnum')),
  declareCodeTest(['_ismbcalpha', '_ismbcalpha_l'], headers, classTest('alpha')),
  declareCodeTest(['_ismbcblank', '_ismbcblank_l'], headers, classTest('blank')),
  declareCodeTest(['_ismbcgraph', '_ismbcgraph_l'], headers, classTest('graph')),
  declareCodeTest(['_ismbcprint', '_ismbcprint_l'], headers, classTest('print')),
  declareCodeTest(['_ismbcpunct', '_ismbcpunct_l'], headers, classTest('punct')),
  declareCodeTest(['_ismbcdigit', '_ismbcdigit_l'], headers, classTest('digit')),
  declareCodeTest(['_ismbcspace', '_ismbcspace_l'], headers, classTest('space')),
  declareCodeTest(['_ismbclower', '_ismbclower_l'], headers, classTest('lower')),
  declareCodeTest(['_ismbcupper', '_ismbcupper_l'], headers, classTest('upper')),
  declareCodeTest(['_ismbchira', '_ismbchira_l'], headers, JAPANESE_TESTS.hira),
  declareCodeTest(['_ismbckata', '_ismbckata_l'], headers, JAPANESE_TESTS.kata),
  declareCodeTest(['_ismbcsymbol', '_ismbcsymbol_l'], headers, JAPANESE_TESTS.symbol),
  declareCodeTest(['_ismbcl0', '_ismbcl0_l'], headers, JAPANESE_TESTS.l0),
  declareCodeTest(['_ismbcl1', '_ismbcl1_l'], headers, JAPANESE_TESTS.l1),
  declareCodeTest(['_ismbcl2', '_ismbcl2_l'], headers, JAPANESE_TESTS.l2),
  declareCodeTest(['_ismbclegal', '_ismbclegal_l'], headers, isLegal),
  kanaConverter(['_mbctohira', '_mbctohira_l'], toHiragana),
  kanaConverter(['_mbctokata', '_mbctokata_l'], toKatakana),
  declareMultibyteOnly('_istlegal', '_ismbclegal', 1),
];
