// A printf or scanf function comes narrow and wide, with `...` or a `va_list`, and with or without a locale.
import type { ValuesOf } from '../../../calls/c-type';
import type { Chars } from '../../../calls/chars';
import type { Crt } from '../../../calls/crt';
import { declareFunction } from '../../../calls/declare';
import type { Declarations, FunctionDeclaration, Params } from '../../../calls/declare';
import * as c from '../../../calls/types';
import type { VarArgs } from '../../../calls/var-args';
import type { Blocking } from '../../../machine/thread';
import { declareWidths } from '../../io/variants';
import { localeOf } from '../../locale/current';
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

type Names = [narrow: string, wide: string, generic: string];

/** The names of each form. A `list` form takes a `va_list` in place of `...`. */
interface FamilyNames {
  plain: Names;
  locale: Names;
  list?: Names;
  listAndLocale?: Names;
}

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

export function declareFamily<P extends Params>(spec: FormatFunction<P>, family: FamilyNames): Declarations {
  const form = (names: Names | undefined, options: Omit<Variant, 'chars'>): Declarations =>
    names ? declareWidths(names, (name, chars) => declareVariant(name, { ...options, chars }, spec)) : [];
  return [
    form(family.plain, { takesList: false, takesLocale: false }),
    form(family.locale, { takesList: false, takesLocale: true }),
    form(family.list, { takesList: true, takesLocale: false }),
    form(family.listAndLocale, { takesList: true, takesLocale: true }),
  ];
}
