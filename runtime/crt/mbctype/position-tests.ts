import { multibyte } from '../../calls/chars';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { declareWithLocale, type LocaleNames } from '../locale/with-locale';

const YES = -1;

/** @param offset How far `position` must lie past a lead byte. */
function positionTest(names: LocaleNames, offset: number): Declarations {
  return declareWithLocale({
    names,
    headers: ['mbctype.h', 'mbstring.h'],
    returns: c.int,
    params: { string: c.inString(multibyte), position: c.inString(multibyte) },
    body(crt, { string, position }, locale) {
      if (string === 0) return crt.invalid('string is null', EINVAL, 0);
      if (position === 0) return crt.invalid('position is null', EINVAL, 0);
      if (!locale.multibyte.isDoubleByte) return 0;
      for (let at = string; at <= position && crt.memory.u8(at) !== 0; at++) {
        if (!locale.multibyte.isLeadByte(crt.memory.u8(at))) continue;
        if (at + offset === position) return YES;
        if (crt.memory.u8(++at) === 0) break;
      }
      return 0;
    },
  });
}

export const declarations: Declarations = [
  positionTest(['_ismbslead', '_ismbslead_l'], 0),
  positionTest(['_ismbstrail', '_ismbstrail_l'], 1),
];
