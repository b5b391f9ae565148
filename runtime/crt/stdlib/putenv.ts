import { narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareAlias, declareFunction, declareGenericText } from '../../calls/declare';
import type { Declarations, FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { MAX_ENV, writeVariable } from './environment';

const TOO_LONG = 'the name or the value has _MAX_ENV characters or more';

/** Applies `NAME=value`. False, with `errno` set, when it has no name or no equals sign. */
function apply(crt: Crt, chars: Chars, setting: string): boolean {
  const equals = setting.indexOf('=');
  if (equals <= 0) return crt.fail(EINVAL, false);
  writeVariable(crt, chars, setting.slice(0, equals), setting.slice(equals + 1));
  return true;
}

function putenv(chars: Chars, name: string): FunctionDeclaration {
  return declareFunction({
    name,
    headers: chars.headers('stdlib.h'),
    returns: c.int,
    params: { setting: c.inString(chars) },
    body(crt, args) {
      if (args.setting === 0) return crt.invalid('setting is null', EINVAL, -1);
      const setting = chars.readString(crt.memory, args.setting);
      const equals = setting.indexOf('=');
      if (equals >= 0 && Math.max(equals, setting.length - equals - 1) >= MAX_ENV)
        return crt.invalid(TOO_LONG, EINVAL, -1);
      return apply(crt, chars, setting) ? 0 : -1;
    },
  });
}

function securePutenv(chars: Chars, name: string): FunctionDeclaration {
  return declareFunction({
    name,
    headers: chars.headers('stdlib.h'),
    returns: errnoT,
    params: { name: c.inString(chars), value: c.inString(chars) },
    body(crt, args) {
      if (args.value === 0) return crt.invalidCode('value is null', EINVAL);
      if (args.name === 0) return crt.invalidCode('name is null', EINVAL);
      const parts = [args.name, args.value].map((part) => chars.readString(crt.memory, part, MAX_ENV));
      if (parts.some((part) => part.length === MAX_ENV)) return crt.invalidCode(TOO_LONG, EINVAL);
      return apply(crt, chars, parts.join('=')) ? 0 : EINVAL;
    },
  });
}

const narrowPutenv = putenv(narrow, '_putenv');

export const declarations: Declarations = [
  narrowPutenv,
  declareAlias(narrowPutenv, 'putenv'),
  putenv(wide, '_wputenv'),
  securePutenv(narrow, '_putenv_s'),
  securePutenv(wide, '_wputenv_s'),
  declareGenericText('_tputenv', { narrow: '_putenv', wide: '_wputenv' }),
  declareGenericText('_tputenv_s', { narrow: '_putenv_s', wide: '_wputenv_s' }),
];
