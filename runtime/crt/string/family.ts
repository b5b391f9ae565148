import type { ValuesOf } from '../../calls/c-type';
import { multibyte, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, type FunctionDeclaration, type FunctionSpec, type Params } from '../../calls/declare';
import * as c from '../../calls/types';
import type { MultibyteCodePage } from '../locale/locale';
import { declareWithLocale, type LocaleFunctionSpec, type LocaleNames } from '../locale/with-locale';

/** How each variant takes one character as an argument. */
export const CHARACTER_TYPES = { narrow: c.character(c.int), wide: c.wchar, multibyte: c.character(c.uint) };

/** The multibyte code page, where it has double-byte characters and the function is an `_mbs` one. */
export type DoubleByte = MultibyteCodePage | undefined;

/** A variant has an `_l` form only if it has a second name. */
export type VariantNames = [name: string, localeName?: string];

interface VariantSpec<P extends Params, Result> extends Pick<
  FunctionSpec<P, Result>,
  'returns' | 'params' | 'arrayOverload' | 'constOverload'
> {
  body: (crt: Crt, args: ValuesOf<P>, page?: MultibyteCodePage) => NoInfer<Result>;
}

/** One variant of a function for which a locale decides no more than which bytes are lead bytes. */
export function declareVariant<P extends Params, Result>(
  [name, localeName]: VariantNames,
  chars: Chars,
  { body, ...signature }: VariantSpec<P, Result>,
): FunctionDeclaration[] {
  const spec = { ...signature, headers: chars.headers('string.h') };
  const plain = declareFunction<P, Result>({ ...spec, name, body });
  if (localeName === undefined) return [plain];
  const [current, given] = declareWithLocale<P, Result>({
    ...spec,
    names: [name, localeName],
    body: (crt, args, { multibyte: page }) =>
      body(crt, args, chars === multibyte && page.isDoubleByte ? page : undefined),
  });
  // The narrow and wide _l forms exist only for the generic-text mapping, so <tchar.h> is what declares them.
  return chars === multibyte ? [current, given] : [plain, { ...given, headers: ['tchar.h', ...given.headers] }];
}

/** One variant, with its `_l` form, of a function that follows the locale at every width. */
export function declareLocaleVariant<P extends Params, Result>(
  names: LocaleNames,
  chars: Chars,
  spec: Omit<LocaleFunctionSpec<P, Result>, 'names' | 'headers'>,
): FunctionDeclaration[] {
  return declareWithLocale<P, Result>({ ...spec, names, headers: chars.headers('string.h') });
}

/** The reason to give the invalid parameter handler, if one of these parameters is null. */
export function nullAmong(pointers: Record<string, number>): string | undefined {
  for (const name in pointers) if (pointers[name] === 0) return `${name} is null`;
  return undefined;
}
