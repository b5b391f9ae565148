import { multibyte, narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { unsupported } from '../../machine/faults';
import { unterminated } from '../corecrt/failed-checks';
import { fillUnused } from '../corecrt/secure-buffer';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { withPosixName } from '../io/variants';
import type { LocaleNames } from '../locale/with-locale';
import type { Limit } from './double-byte';
import { CHARACTER_TYPES, declareVariant, type DoubleByte } from './family';
import { resetAndReject } from './secure-copy';

interface Operands {
  string: number;
  character: number;
  count?: number;
}

function overwrite(crt: Crt, chars: Chars, { string, character, count }: Operands, page: DoubleByte): number {
  if (page) throw unsupported(`${crt.currentFunction} is simulated only for single-byte code pages.`);
  const length = chars.length(crt.memory, string, count);
  for (let index = 0; index < length; index++) chars.set(crt.memory, string, index, character);
  return string;
}

function overwriteSecurely(crt: Crt, chars: Chars, operands: Operands & { size: number }, page: DoubleByte): number {
  const { string, size, count = Infinity } = operands;
  if (count === 0 && string === 0 && size === 0) return 0;
  if (string === 0) return crt.invalidCode('string is null', EINVAL);
  if (size === 0) return crt.invalidCode('size is 0', EINVAL);
  const length = chars.length(crt.memory, string, size);
  overwrite(crt, chars, { ...operands, count: Math.min(count, size - 1) }, page);
  if (length === size)
    return resetAndReject(crt, chars, string, size, unterminated('string has no terminator within size'), EINVAL);
  fillUnused(crt, chars, string, size, length + 1);
  return 0;
}

/** `unit` is what the `count` parameter counts. A function without it takes no count. */
function fillParameters(chars: Chars, unit?: keyof Limit): { character: typeof c.int } {
  return { character: CHARACTER_TYPES[chars.kind], ...(unit && { count: c.size }) };
}

function filler(names: LocaleNames, chars: Chars, unit?: keyof Limit): Declarations {
  return declareVariant(names, chars, {
    returns: c.string(chars),
    params: { string: c.string(chars), ...fillParameters(chars, unit) },
    body(crt, operands: Operands, page) {
      const isChecked = chars === multibyte && unit !== 'bytes' && operands.count !== 0;
      if (isChecked && operands.string === 0) return crt.invalid('string is null', EINVAL, 0);
      return overwrite(crt, chars, operands, page);
    },
  });
}

function secureFiller(names: LocaleNames, chars: Chars, unit?: keyof Limit): Declarations {
  return declareVariant(names, chars, {
    returns: errnoT,
    params: { string: c.string(chars, 'size'), size: c.size, ...fillParameters(chars, unit) },
    arrayOverload: 'string',
    body: (crt, operands, page) => overwriteSecurely(crt, chars, operands, page),
  });
}

export const declarations: Declarations = [
  withPosixName('strset', filler(['_strset', '_strset_l'], narrow)),
  secureFiller(['_strset_s', '_strset_s_l'], narrow),
  withPosixName('strnset', filler(['_strnset', '_strnset_l'], narrow, 'characters')),
  secureFiller(['_strnset_s', '_strnset_s_l'], narrow, 'characters'),
  withPosixName('wcsset', filler(['_wcsset', '_wcsset_l'], wide)),
  secureFiller(['_wcsset_s', '_wcsset_s_l'], wide),
  withPosixName('wcsnset', filler(['_wcsnset', '_wcsnset_l'], wide, 'characters')),
  secureFiller(['_wcsnset_s', '_wcsnset_s_l'], wide, 'characters'),
  filler(['_mbsset', '_mbsset_l'], multibyte),
  secureFiller(['_mbsset_s', '_mbsset_s_l'], multibyte),
  filler(['_mbsnset', '_mbsnset_l'], multibyte, 'characters'),
  secureFiller(['_mbsnset_s', '_mbsnset_s_l'], multibyte, 'characters'),
  filler(['_mbsnbset', '_mbsnbset_l'], multibyte, 'bytes'),
  secureFiller(['_mbsnbset_s', '_mbsnbset_s_l'], multibyte, 'bytes'),
];
