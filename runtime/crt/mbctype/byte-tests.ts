import { declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { SHIFT_JIS } from '../../windows/code-pages/code-page';
import { BLANK } from '../../windows/cultures/unicode';
import { CLASS_MASKS, TAB } from '../ctype/classes';
import { MB_LEAD, MB_PUNCT, MB_SINGLE, MB_TRAIL } from '../ctype/masks';
import type { Locale } from '../locale/locale';
import { declareWithLocale, type LocaleNames } from '../locale/with-locale';

export type CodeTest = (code: number, locale: Locale) => number;

/** Passes a byte that either the multibyte code page or the locale's `LC_CTYPE` vouches for. */
function either(multibyteMask: number, localeMask = 0): CodeTest {
  return (code, { multibyte, ctype }) =>
    Number(((multibyte.classes(code & 0xff) & multibyteMask) | (ctype.classes(code & 0xff) & localeMask)) !== 0);
}

const KANA = MB_SINGLE | MB_PUNCT;

export const BYTE_TESTS = {
  alnum: either(MB_SINGLE, CLASS_MASKS.alnum),
  alpha: either(MB_SINGLE, CLASS_MASKS.alpha),
  blank: (code, locale) => (code === TAB ? BLANK : either(MB_PUNCT, BLANK)(code, locale)),
  graph: either(KANA, CLASS_MASKS.graph),
  print: either(KANA, CLASS_MASKS.print),
  punct: either(MB_PUNCT, CLASS_MASKS.punct),
  kalnum: either(MB_SINGLE),
  kana: (code, locale) => (locale.multibyte.id === SHIFT_JIS ? either(KANA)(code, locale) : 0),
  kprint: either(KANA),
  kpunct: either(MB_PUNCT),
  lead: either(MB_LEAD),
  trail: either(MB_TRAIL),
} satisfies Record<string, CodeTest>;

export function declareCodeTest(names: LocaleNames, headers: string[], test: CodeTest): Declarations {
  return declareWithLocale({
    names,
    headers,
    returns: c.int,
    params: { c: c.uint },
    body: (_crt, { c }, locale) => test(c, locale),
  });
}

/** A `<tchar.h>` name that is a function only under `_MBCS`, and otherwise has a fixed value. */
export function declareMultibyteOnly(name: string, target: string, otherwise: number): Declarations {
  const lines = [
    '#if defined(_MBCS) && !defined(_UNICODE)',
    `#define ${name} ${target}`,
    '#else',
    `#define ${name}(...) (${otherwise})`,
    '#endif',
  ];
  return [declareMacro({ name, headers: ['tchar.h'], definition: lines.join('\n') })];
}

const headers = ['mbctype.h'];

export const declarations: Declarations = [
  declareCodeTest(['_ismbbalnum', '_ismbbalnum_l'], headers, BYTE_TESTS.alnum),
  declareCodeTest(['_ismbbalpha', '_ismbbalpha_l'], headers, BYTE_TESTS.alpha),
  declareCodeTest(['_ismbbblank', '_ismbbblank_l'], headers, BYTE_TESTS.blank),
  declareCodeTest(['_ismbbgraph', '_ismbbgraph_l'], headers, BYTE_TESTS.graph),
  declareCodeTest(['_ismbbprint', '_ismbbprint_l'], headers, BYTE_TESTS.print),
  declareCodeTest(['_ismbbpunct', '_ismbbpunct_l'], headers, BYTE_TESTS.punct),
  declareCodeTest(['_ismbbkalnum', '_ismbbkalnum_l'], headers, BYTE_TESTS.kalnum),
  declareCodeTest(['_ismbbkana', '_ismbbkana_l'], headers, BYTE_TESTS.kana),
  declareCodeTest(['_ismbbkprint', '_ismbbkprint_l'], headers, BYTE_TESTS.kprint),
  declareCodeTest(['_ismbbkpunct', '_ismbbkpunct_l'], headers, BYTE_TESTS.kpunct),
  declareCodeTest(['_ismbblead', '_ismbblead_l'], [...headers, 'mbstring.h'], BYTE_TESTS.lead),
  declareCodeTest(['_ismbbtrail', '_ismbbtrail_l'], [...headers, 'mbstring.h'], BYTE_TESTS.trail),
  declareMultibyteOnly('_istlead', '_ismbblead', 0),
  declareMultibyteOnly('_istleadbyte', 'isleadbyte', 0),
  declareMultibyteOnly('_istleadbyte_l', '_isleadbyte_l', 0),
];
