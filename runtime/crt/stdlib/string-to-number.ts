import { narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import type { Declarations } from '../../calls/declare';
import { EINVAL } from '../errno/codes';
import { declareGenericTextWithLocale, type LocaleFamilyNames, type LocaleNames } from '../locale/with-locale';
import { StringSource } from './character-source';

export interface NumberText {
  string: number;
  /** Where to store the address at which parsing stopped, unless null. */
  end?: number;
}

/** Runs a parser over a string argument. Undefined, after the invalid parameter handler, for a null string. */
export function parseString<Result>(
  crt: Crt,
  chars: Chars,
  { string, end = 0 }: NumberText,
  parse: (source: StringSource) => Result,
): Result | undefined {
  if (end !== 0) crt.memory.writePointer(end, string);
  if (string === 0) return crt.invalid('string is null', EINVAL, undefined);
  const source = new StringSource(crt.memory, chars, string);
  const result = parse(source);
  if (end !== 0) crt.memory.writePointer(end, source.address);
  return result;
}

/** A converter's narrow and wide forms, with the `<tchar.h>` names for them and for their `_l` variants. */
export function declareConverters(
  family: LocaleFamilyNames,
  declare: (names: LocaleNames, chars: Chars) => Declarations,
): Declarations {
  return [declare(family.narrow, narrow), declare(family.wide, wide), declareGenericTextWithLocale(family)];
}
