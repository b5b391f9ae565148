import { multibyte, narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { CRT_ASSERT, report } from '../crtdbg/report';
import { EINVAL } from '../errno/codes';
import { withPosixName } from '../io/variants';
import { declareVariant, type VariantNames } from './family';

function dropHalfCharacter(crt: Crt, address: number): void {
  crt.errno = EINVAL;
  if (crt.debug) report(crt, CRT_ASSERT, 'string ends in half a character');
  crt.memory.set8(address, 0);
}

function reverser(names: VariantNames, chars: Chars): Declarations {
  return declareVariant(names, chars, {
    returns: c.string(chars),
    params: { string: c.string(chars) },
    body(crt, { string }, page) {
      if (chars === multibyte && string === 0) return crt.invalid('string is null', EINVAL, 0);
      const text = chars.readString(crt.memory, string);
      const characters: string[] = [];
      for (let start = 0, end; start < text.length; start = end) {
        end = start + (page?.isLeadByte(text.charCodeAt(start)) ? 2 : 1);
        if (end <= text.length) characters.push(text.slice(start, end));
        else dropHalfCharacter(crt, string + start);
      }
      if (characters.length > 1) chars.writeUnits(crt.memory, string, characters.reverse().join(''));
      return string;
    },
  });
}

export const declarations: Declarations = [
  withPosixName('strrev', reverser(['_strrev'], narrow)),
  withPosixName('wcsrev', reverser(['_wcsrev'], wide)),
  reverser(['_mbsrev', '_mbsrev_l'], multibyte),
];
