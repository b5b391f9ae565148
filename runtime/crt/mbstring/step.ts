// Moving through a multibyte string by characters.
import { multibyte } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EILSEQ, EINVAL, ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { bytesIn, characterAt, endsInHalf, isHalfCharacter, measure, type Limit } from '../string/double-byte';
import { declareVariant, nullAmong, type DoubleByte, type VariantNames } from '../string/family';

const text = c.inString(multibyte);
const position = c.string(multibyte);

function counter(names: VariantNames, given: keyof Limit, wanted: keyof Limit): Declarations {
  return declareVariant(names, multibyte, {
    returns: c.size,
    params: { string: text, count: c.size },
    body(crt, { string, count }, page) {
      if (string === 0 && count > 0) return crt.invalid('string is null', EINVAL, 0);
      return measure(crt.memory, string, page, { [given]: count })[wanted];
    },
  });
}

interface CharacterCopy {
  destination: number;
  size: number;
  copied: number;
  source: number;
}

function copyCharacter(crt: Crt, { destination, size, copied, source }: CharacterCopy, page: DoubleByte): number {
  const { memory } = crt;
  if (copied !== 0) memory.set32(copied, 0);
  if (destination === 0) return crt.invalidCode('destination is null', EINVAL);
  if (size === 0) return crt.invalidCode('size is 0', EINVAL);
  const character = source === 0 ? 0 : characterAt(memory, multibyte, source, page);
  const width = bytesIn(multibyte, character);
  const isHalf = isHalfCharacter(character, page);
  if (source === 0 || isHalf || width > size) memory.set8(destination, 0);
  else memory.copy(destination, source, width);
  if (source === 0) return crt.invalidCode('source is null', EINVAL);
  if (width > size) return crt.invalidCode('the character does not fit in size', ERANGE);
  if (copied !== 0) memory.set32(copied, width);
  return isHalf ? crt.fail(EILSEQ, EILSEQ) : 0;
}

export const declarations: Declarations = [
  declareVariant(['_mbsinc', '_mbsinc_l'], multibyte, {
    returns: position,
    params: { current: text },
    body(crt, args, page) {
      const { current } = args;
      if (current === 0 && !('locale' in args)) return crt.invalid('current is null', EINVAL, 0);
      return current + bytesIn(multibyte, characterAt(crt.memory, multibyte, current, page));
    },
  }),
  declareVariant(['_mbsdec', '_mbsdec_l'], multibyte, {
    returns: position,
    params: { start: text, current: text },
    body(crt, { start, current }, page) {
      const reason = nullAmong({ start, current });
      if (reason) return crt.invalid(reason, EINVAL, 0);
      if (current <= start) return 0;
      return current - (endsInHalf(crt.memory, start, current - 1 - start, page) ? 2 : 1);
    },
  }),
  declareVariant(['_mbsninc', '_mbsninc_l'], multibyte, {
    returns: position,
    params: { string: text, count: c.size },
    body: ({ memory }, { string, count }, page) =>
      string && string + measure(memory, string, page, { characters: count }).bytes,
  }),
  declareVariant(['_mbsnextc', '_mbsnextc_l'], multibyte, {
    returns: c.uint,
    params: { string: text },
    body: (crt, { string }, page) =>
      string === 0 ? crt.invalid('string is null', EINVAL, 0) : characterAt(crt.memory, multibyte, string, page),
  }),
  counter(['_mbsnbcnt', '_mbsnbcnt_l'], 'characters', 'bytes'),
  counter(['_mbsnccnt', '_mbsnccnt_l'], 'bytes', 'characters'),
  declareVariant(['_mbccpy', '_mbccpy_l'], multibyte, {
    returns: c.nothing,
    params: { destination: c.outString(multibyte), source: text },
    body: (crt, operands, page) => void copyCharacter(crt, { ...operands, size: 2, copied: 0 }, page),
  }),
  declareVariant(['_mbccpy_s', '_mbccpy_s_l'], multibyte, {
    returns: errnoT,
    params: { destination: c.outString(multibyte, 'size'), size: c.size, copied: c.outRef(c.int), source: text },
    arrayOverload: 'destination',
    body: copyCharacter,
  }),
];
