import type { ValuesOf } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import {
  declareFunction,
  declareGenericText,
  type Declarations,
  type FunctionDeclaration,
  type FunctionSpec,
  type Params,
} from '../../calls/declare';
import * as c from '../../calls/types';
import { localeOf } from './current';
import type { Locale } from './locale';

export const localeType = c.pointer('_locale_t');

export type LocaleNames = [name: string, localeName: string];

export interface LocaleFunctionSpec<P extends Params, Result> extends Omit<FunctionSpec<P, Result>, 'name' | 'body'> {
  names: LocaleNames;
  body: (crt: Crt, args: ValuesOf<P>, locale: Locale) => NoInfer<Result>;
}

/** The `locale` parameter comes last, or just before `...` or a `va_list`. */
function withLocaleParameter<P extends Params>(params: P): P {
  const entries = Object.entries(params);
  const tail = entries.findIndex(([, { shape }]) => shape.kind === 'variadic' || shape.kind === 'va-list');
  return Object.fromEntries(entries.toSpliced(tail < 0 ? entries.length : tail, 0, ['locale', localeType])) as P;
}

/** Declares a function and its `_l` variant over one body. */
export function declareWithLocale<P extends Params, Result>({
  names: [name, localeName],
  ...spec
}: LocaleFunctionSpec<P, Result>): [plain: FunctionDeclaration, withLocale: FunctionDeclaration] {
  const { params, body } = spec;
  return [
    declareFunction<P, Result>({ ...spec, name, body: (crt, args) => body(crt, args, localeOf(crt)) }),
    declareFunction<P, Result>({
      ...spec,
      name: localeName,
      params: withLocaleParameter(params),
      body: (crt, args) => body(crt, args, localeOf(crt, (args as { locale: number }).locale)),
    }),
  ];
}

/** The names of a function and its `_l` variant for each character type, and in `<tchar.h>`. */
export interface LocaleFamilyNames {
  narrow: LocaleNames;
  multibyte?: LocaleNames;
  wide: LocaleNames;
  generic: LocaleNames;
}

/** The two `<tchar.h>` names of such a family. */
export function declareGenericTextWithLocale({ narrow, multibyte, wide, generic }: LocaleFamilyNames): Declarations {
  return ([0, 1] as const).map((form) =>
    declareGenericText(generic[form], { narrow: narrow[form], multibyte: multibyte?.[form], wide: wide[form] }),
  );
}
