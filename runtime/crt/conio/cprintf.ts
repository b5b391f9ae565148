import { narrow, wide } from '../core/chars';
import type { Declarations } from '../core/declare';
import { EINVAL } from '../errno/codes';
import { declareFamily, declareVariant, PRINTF_DIALECTS, type FormatFunction } from '../stdio/format/declare-family';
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
  PRINTF_DIALECTS.map(({ dialect, suffix }) =>
    declareFamily({
      names: [`_cprintf${suffix}`, `_cwprintf${suffix}`, `_tcprintf${suffix}`],
      ...consolePrinter(dialect),
    }),
  ),
  declareVariant('cprintf', { chars: narrow, takesList: false, takesLocale: false }, consolePrinter('standard')),
];
