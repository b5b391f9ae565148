// A printf or scanf function comes narrow and wide, with `...` or a `va_list`, and with or without a locale.
import type { Blocking } from '../../../machine/thread';
import type { ValuesOf } from '../../core/c-type';
import { narrow, wide, type Chars } from '../../core/chars';
import type { Crt } from '../../core/crt';
import { declareFunction, declareGenericText } from '../../core/declare';
import type { Declarations, FunctionDeclaration, Params } from '../../core/declare';
import * as c from '../../core/types';
import type { VarArgs } from '../../core/var-args';
import { localeOf } from '../../locale/locale';
import { localeType } from '../../locale/with-locale';
import type { FormatContext } from './field';

export interface FormatCall extends FormatContext {
  /** The address of the format. */
  format: number;
  args: VarArgs;
}

export interface Variant {
  chars: Chars;
  takesList: boolean;
  takesLocale: boolean;
}

export interface FormatFunction<P extends Params> {
  header?: string;
  /** The parameters before the format. */
  params: (chars: Chars) => P;
  arrayOverload?: string;
  body: (call: FormatCall, args: ValuesOf<P>) => number | Blocking<number>;
}

export interface Family<P extends Params> extends FormatFunction<P> {
  /** The plain narrow, wide and `<tchar.h>` names, from which the others follow. */
  names: [narrow: string, wide: string, generic: string];
  /** Which variants exist, where not all do. */
  has?: (variant: Variant) => boolean;
}

/** What each dialect adds to a name: `printf`, `printf_s`, `_printf_p`. */
export const PRINTF_DIALECTS = [
  { dialect: 'standard', prefix: '', suffix: '' },
  { dialect: 'secure', prefix: '', suffix: '_s' },
  { dialect: 'positional', prefix: '_', suffix: '_p' },
] as const;

export function declareVariant<P extends Params>(
  name: string,
  { chars, takesList, takesLocale }: Variant,
  { header = 'stdio.h', params, arrayOverload, body }: FormatFunction<P>,
): FunctionDeclaration {
  return declareFunction<Params, number>({
    name,
    headers: chars.headers(header),
    returns: c.int,
    params: {
      ...params(chars),
      format: c.inString(chars),
      ...(takesLocale && { locale: localeType }),
      args: takesList ? c.vaList : c.variadic,
    },
    arrayOverload: takesLocale ? undefined : arrayOverload,
    body(crt: Crt, values) {
      const { format, args, locale } = values as { format: number; args: VarArgs; locale?: number };
      return body({ crt, chars, format, args, locale: localeOf(crt, locale) }, values as ValuesOf<P>);
    },
  });
}

/** `printf` gives `vprintf`, `_printf_l` and `_vprintf_l`. */
function variantName(name: string, { takesList, takesLocale }: Omit<Variant, 'chars'>): string {
  const listed = takesList ? name.replace(/^_?/, '$&v') : name;
  return takesLocale ? `${listed.replace(/^_?/, '_')}_l` : listed;
}

const FORMS = [false, true].flatMap((takesList) => [false, true].map((takesLocale) => ({ takesList, takesLocale })));

export function declareFamily<P extends Params>(family: Family<P>): Declarations {
  const { names, has = () => true } = family;
  return FORMS.map((form) => {
    const [narrowName = '', wideName = '', generic = ''] = names.map((name) => variantName(name, form));
    const functions = [narrow, wide]
      .filter((chars) => has({ ...form, chars }))
      .map((chars) => declareVariant(chars === wide ? wideName : narrowName, { ...form, chars }, family));
    const isMapped = functions.length === 2;
    return [functions, isMapped ? declareGenericText(generic, { narrow: narrowName, wide: wideName }) : []];
  });
}
