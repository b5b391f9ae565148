import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareGenericText, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import type { Locale } from '../locale/locale';
import { declareWithLocale, type LocaleFamilyNames } from '../locale/with-locale';
import { int64, layoutOf, uint64, type IntegerType } from './integer-types';
import { parseInteger } from './parse-integer';
import { declareConverters, parseString, type NumberText } from './string-to-number';

function converterTo(type: IntegerType, chars: Chars) {
  const layout = layoutOf(type);
  return (crt: Crt, { base = 10, ...text }: NumberText & { base?: number }, locale: Locale): number | bigint => {
    const value = parseString(crt, chars, text, (source) =>
      base === 0 || (base >= 2 && base <= 36)
        ? parseInteger(crt, source, locale, { base, ...layout })
        : crt.invalid('base is neither 0 nor from 2 to 36', EINVAL, 0n),
    );
    return (layout.bits === 64 ? BigInt : Number)(value ?? 0n);
  };
}

function strtoFamily(returns: IntegerType, header: string, family: LocaleFamilyNames): Declarations {
  return declareConverters(family, (names, chars) =>
    declareWithLocale({
      names,
      headers: header === 'stdlib.h' ? chars.headers(header) : [header],
      returns,
      params: { string: c.inString(chars), end: c.outRef(c.string(chars)), base: c.int },
      body: converterTo(returns, chars),
    }),
  );
}

/** These have a second `<tchar.h>` name, which has no `_l` variant. */
function atoFamily(
  returns: IntegerType,
  { shortGeneric, ...family }: LocaleFamilyNames & { shortGeneric: string },
): Declarations {
  return [
    declareConverters(family, (names, chars) =>
      declareWithLocale({
        names,
        headers: chars.headers('stdlib.h'),
        returns,
        params: { string: c.inString(chars) },
        body: converterTo(returns, chars),
      }),
    ),
    declareGenericText(shortGeneric, { narrow: family.narrow[0], wide: family.wide[0] }),
  ];
}

export const declarations: Declarations = [
  strtoFamily(c.long, 'stdlib.h', {
    narrow: ['strtol', '_strtol_l'],
    wide: ['wcstol', '_wcstol_l'],
    generic: ['_tcstol', '_tcstol_l'],
  }),
  strtoFamily(c.ulong, 'stdlib.h', {
    narrow: ['strtoul', '_strtoul_l'],
    wide: ['wcstoul', '_wcstoul_l'],
    generic: ['_tcstoul', '_tcstoul_l'],
  }),
  strtoFamily(c.longLong, 'stdlib.h', {
    narrow: ['strtoll', '_strtoll_l'],
    wide: ['wcstoll', '_wcstoll_l'],
    generic: ['_tcstoll', '_tcstoll_l'],
  }),
  strtoFamily(c.ulongLong, 'stdlib.h', {
    narrow: ['strtoull', '_strtoull_l'],
    wide: ['wcstoull', '_wcstoull_l'],
    generic: ['_tcstoull', '_tcstoull_l'],
  }),
  strtoFamily(int64, 'stdlib.h', {
    narrow: ['_strtoi64', '_strtoi64_l'],
    wide: ['_wcstoi64', '_wcstoi64_l'],
    generic: ['_tcstoi64', '_tcstoi64_l'],
  }),
  strtoFamily(uint64, 'stdlib.h', {
    narrow: ['_strtoui64', '_strtoui64_l'],
    wide: ['_wcstoui64', '_wcstoui64_l'],
    generic: ['_tcstoui64', '_tcstoui64_l'],
  }),
  strtoFamily(c.named('intmax_t', c.longLong), 'inttypes.h', {
    narrow: ['strtoimax', '_strtoimax_l'],
    wide: ['wcstoimax', '_wcstoimax_l'],
    generic: ['_tcstoimax', '_tcstoimax_l'],
  }),
  strtoFamily(c.named('uintmax_t', c.ulongLong), 'inttypes.h', {
    narrow: ['strtoumax', '_strtoumax_l'],
    wide: ['wcstoumax', '_wcstoumax_l'],
    generic: ['_tcstoumax', '_tcstoumax_l'],
  }),
  atoFamily(c.int, {
    narrow: ['atoi', '_atoi_l'],
    wide: ['_wtoi', '_wtoi_l'],
    generic: ['_tstoi', '_tstoi_l'],
    shortGeneric: '_ttoi',
  }),
  atoFamily(c.long, {
    narrow: ['atol', '_atol_l'],
    wide: ['_wtol', '_wtol_l'],
    generic: ['_tstol', '_tstol_l'],
    shortGeneric: '_ttol',
  }),
  atoFamily(c.longLong, {
    narrow: ['atoll', '_atoll_l'],
    wide: ['_wtoll', '_wtoll_l'],
    generic: ['_tstoll', '_tstoll_l'],
    shortGeneric: '_ttoll',
  }),
  atoFamily(int64, {
    narrow: ['_atoi64', '_atoi64_l'],
    wide: ['_wtoi64', '_wtoi64_l'],
    generic: ['_tstoi64', '_tstoi64_l'],
    shortGeneric: '_ttoi64',
  }),
];
