import { ANSI_CODE_PAGE, BYTES, C_CODE_PAGE, SHIFT_JIS, UTF8, type CodePage } from '../../windows/code-pages/code-page';
import { isShiftJisLead, isShiftJisTrail } from '../../windows/code-pages/shift-jis';
import { LOWER, unicodeToLower, unicodeToUpper, UPPER } from '../../windows/cultures/unicode';
import { MB_LEAD, MB_LOWER, MB_PUNCT, MB_SINGLE, MB_TRAIL, MB_UPPER } from '../ctype/masks';
import { C_CHARACTER_TYPES, characterTypesOf, mapCode } from './character-types';
import type { MultibyteCodePage } from './locale';

function shiftJisClasses(byte: number): number {
  const kana = byte >= 0xa1 && byte <= 0xdf ? (byte <= 0xa5 ? MB_PUNCT : MB_SINGLE) : 0;
  return kana | (isShiftJisLead(byte) ? MB_LEAD : 0) | (isShiftJisTrail(byte) ? MB_TRAIL : 0);
}

/** @param previous What `_setmbcp` is replacing: for UTF-8 the runtime leaves its table of classes standing. */
export function multibyteCodePage(codePage: CodePage, previous?: MultibyteCodePage): MultibyteCodePage {
  const { id } = codePage;
  const ctype = id === 0 || id === UTF8 ? C_CHARACTER_TYPES : characterTypesOf(codePage);
  const table = BYTES.map((byte) => {
    const letterCase = ctype.classes(byte) & UPPER ? MB_UPPER : ctype.classes(byte) & LOWER ? MB_LOWER : 0;
    const inherited = id === UTF8 ? (previous?.classes(byte) ?? 0) : 0;
    return letterCase | inherited | (id === SHIFT_JIS ? shiftJisClasses(byte) : 0);
  });
  const classes = (byte: number): number => table[byte] ?? 0;
  const isLeadByte = (byte: number): boolean => (classes(byte) & MB_LEAD) !== 0;
  const mapping = (from: number, mapByte: (byte: number) => number, mapUnit: typeof mapByte) => (code: number) => {
    if (code > 0xff) return isLeadByte((code >> 8) & 0xff) ? mapCode(codePage, code, mapUnit) : code;
    if (!(classes(code) & from)) return code;
    // An inherited letter has no entry in the case map.
    return id === UTF8 && code > 0x7f ? 0 : mapByte(code);
  };
  return {
    id,
    isDoubleByte: codePage.maxCharSize === 2,
    codePage: codePage === C_CODE_PAGE ? ANSI_CODE_PAGE : codePage,
    isLeadByte,
    classes,
    toLower: mapping(MB_UPPER, ctype.toLower, unicodeToLower),
    toUpper: mapping(MB_LOWER, ctype.toUpper, unicodeToUpper),
  };
}
