import { multibyte, narrow, wide, type Chars } from '../../calls/chars';
import { declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Memory } from '../../machine/memory';
import { EINVAL } from '../errno/codes';
import { bytesIn, characterAt, isHalfCharacter, readCharacterSet } from './double-byte';
import { CHARACTER_TYPES, declareVariant, nullAmong, type DoubleByte, type VariantNames } from './family';
import { findSubstring } from './substring';

/** The C++ library supplies the narrow overloads. */
const needsConstOverload = (chars: Chars): boolean => chars !== narrow;

function findCharacter(
  memory: Memory,
  chars: Chars,
  string: number,
  sought: number,
  wantsLast: boolean,
  page: DoubleByte,
): number {
  const target = page || chars === wide ? sought : sought & 0xff;
  let found = 0;
  for (let at = string, character; ; at += bytesIn(chars, character)) {
    character = characterAt(memory, chars, at, page);
    // With no match before it, half a character makes _mbsrchr give the terminator.
    if (isHalfCharacter(character, page)) return wantsLast ? found || at + 1 : 0;
    if (character === target) found = at;
    if (character === 0 || (found !== 0 && !wantsLast)) return found;
  }
}

/** The address after the leading characters that are all in the set, or all outside it. */
function skip(
  memory: Memory,
  chars: Chars,
  operands: { string: number; set: number },
  inside: boolean,
  page: DoubleByte,
): number {
  const { members, endsInHalf } = readCharacterSet(memory, chars, operands.set, page);
  for (let at = operands.string, character; ; at += bytesIn(chars, character)) {
    character = characterAt(memory, chars, at, page);
    // Half a character at the end of the set matches everything.
    if (character === 0 || (endsInHalf || members.has(character)) !== inside) return at;
  }
}

function spanFunction(names: VariantNames, chars: Chars, inside: boolean, gives: 'length' | 'pointer'): Declarations {
  return declareVariant(names, chars, {
    returns: gives === 'length' ? c.size : c.string(chars),
    constOverload: gives === 'pointer' && !inside && needsConstOverload(chars),
    params: { string: c.inString(chars), set: c.inString(chars) },
    body(crt, { string, set }, page) {
      const reason = page && nullAmong({ string, set });
      if (reason) return crt.invalid(reason, EINVAL, 0);
      const end = skip(crt.memory, chars, { string, set }, inside, page);
      if (gives === 'length') return (end - string) / chars.size;
      return chars.get(crt.memory, end) === 0 ? 0 : end;
    },
  });
}

function characterFinder(names: VariantNames, chars: Chars, wanted: 'first' | 'last'): Declarations {
  return declareVariant(names, chars, {
    returns: c.string(chars),
    constOverload: needsConstOverload(chars),
    params: { string: c.inString(chars), character: CHARACTER_TYPES[chars.kind] },
    body(crt, { string, character }, page) {
      if (chars === multibyte && string === 0) return crt.invalid('string is null', EINVAL, 0);
      return findCharacter(crt.memory, chars, string, character, wanted === 'last', page);
    },
  });
}

function substringFinder(names: VariantNames, chars: Chars): Declarations {
  return declareVariant(names, chars, {
    returns: c.string(chars),
    constOverload: needsConstOverload(chars),
    params: { string: c.inString(chars), substring: c.inString(chars) },
    body(crt, { string, substring }, page) {
      if (page && substring === 0) return crt.invalid('substring is null', EINVAL, 0);
      const sought = chars.readString(crt.memory, substring);
      if (sought === '') return string;
      if (page && string === 0) return crt.invalid('string is null', EINVAL, 0);
      return findSubstring(crt.memory, chars, string, sought, page);
    },
  });
}

export const declarations: Declarations = [
  characterFinder(['strchr'], narrow, 'first'),
  characterFinder(['strrchr'], narrow, 'last'),
  substringFinder(['strstr'], narrow),
  spanFunction(['strspn'], narrow, true, 'length'),
  spanFunction(['strcspn'], narrow, false, 'length'),
  spanFunction(['strpbrk'], narrow, false, 'pointer'),
  characterFinder(['wcschr'], wide, 'first'),
  characterFinder(['wcsrchr'], wide, 'last'),
  substringFinder(['wcsstr'], wide),
  spanFunction(['wcsspn'], wide, true, 'length'),
  spanFunction(['wcscspn'], wide, false, 'length'),
  spanFunction(['wcspbrk'], wide, false, 'pointer'),
  characterFinder(['_mbschr', '_mbschr_l'], multibyte, 'first'),
  characterFinder(['_mbsrchr', '_mbsrchr_l'], multibyte, 'last'),
  substringFinder(['_mbsstr', '_mbsstr_l'], multibyte),
  spanFunction(['_mbsspn', '_mbsspn_l'], multibyte, true, 'length'),
  spanFunction(['_mbscspn', '_mbscspn_l'], multibyte, false, 'length'),
  spanFunction(['_mbspbrk', '_mbspbrk_l'], multibyte, false, 'pointer'),
  spanFunction(['_mbsspnp', '_mbsspnp_l'], multibyte, true, 'pointer'),
  declareMacro({ name: 'wcswcs', headers: wide.headers('string.h'), definition: '#define wcswcs wcsstr' }),
];
