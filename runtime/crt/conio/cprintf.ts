import { narrow, wide } from '../../calls/chars';
import type { Declarations } from '../../calls/declare';
import { EINVAL } from '../errno/codes';
import { declareFamily, declareVariant, type FormatFunction } from '../stdio/format/declare-family';
import { CharacterOutput } from '../stdio/format/output';
import type { PrintfDialect } from '../stdio/format/parse-printf';
import { inDialect, print } from '../stdio/format/print';
import { EOF, WEOF } from '../stdio/stream';
import { putByte, putUnit } from './keys';

function consolePrinter(dialect: PrintfDialect): FormatFunction<Record<string, never>> {
  return {
    header: 'conio.h',
    params: () => ({}),
    body(call) {
      const { crt, chars, locale } = call;
      if (call.format === 0) return crt.invalid('format is null', EINVAL, -1);
      const put = (unit: number): boolean =>
        chars === wide ? putUnit(crt, unit) !== WEOF : putByte(crt, unit, locale) !== EOF;
      return print(inDialect(call, dialect), new CharacterOutput(crt, put));
    },
  };
}

export const declarations: Declarations = [
  declareFamily(consolePrinter('standard'), {
    plain: ['_cprintf', '_cwprintf', '_tcprintf'],
    locale: ['_cprintf_l', '_cwprintf_l', '_tcprintf_l'],
    list: ['_vcprintf', '_vcwprintf', '_vtcprintf'],
    listAndLocale: ['_vcprintf_l', '_vcwprintf_l', '_vtcprintf_l'],
  }),
  declareFamily(consolePrinter('secure'), {
    plain: ['_cprintf_s', '_cwprintf_s', '_tcprintf_s'],
    locale: ['_cprintf_s_l', '_cwprintf_s_l', '_tcprintf_s_l'],
    list: ['_vcprintf_s', '_vcwprintf_s', '_vtcprintf_s'],
    listAndLocale: ['_vcprintf_s_l', '_vcwprintf_s_l', '_vtcprintf_s_l'],
  }),
  declareFamily(consolePrinter('positional'), {
    plain: ['_cprintf_p', '_cwprintf_p', '_tcprintf_p'],
    locale: ['_cprintf_p_l', '_cwprintf_p_l', '_tcprintf_p_l'],
    list: ['_vcprintf_p', '_vcwprintf_p', '_vtcprintf_p'],
    listAndLocale: ['_vcprintf_p_l', '_vcwprintf_p_l', '_vtcprintf_p_l'],
  }),
  declareVariant('cprintf', { chars: narrow, takesList: false, takesLocale: false }, consolePrinter('standard')),
];
