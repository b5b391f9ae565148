import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';

const OPEN_FLAGS = {
  _O_RDONLY: 0x0,
  _O_WRONLY: 0x1,
  _O_RDWR: 0x2,
  _O_APPEND: 0x8,
  _O_CREAT: 0x100,
  _O_TRUNC: 0x200,
  _O_EXCL: 0x400,
  _O_RANDOM: 0x10,
  _O_SEQUENTIAL: 0x20,
  _O_TEMPORARY: 0x40,
  _O_NOINHERIT: 0x80,
  _O_SHORT_LIVED: 0x1000,
  _O_OBTAIN_DIR: 0x2000,
};
const TRANSLATION_MODES = {
  _O_TEXT: 0x4000,
  _O_BINARY: 0x8000,
  _O_WTEXT: 0x10000,
  _O_U16TEXT: 0x20000,
  _O_U8TEXT: 0x40000,
};
const SHARE_MODES = { _SH_DENYRW: 0x10, _SH_DENYWR: 0x20, _SH_DENYRD: 0x30, _SH_DENYNO: 0x40, _SH_SECURE: 0x80 };
const PERMISSIONS = { _S_IREAD: 0x100, _S_IWRITE: 0x80, _S_IEXEC: 0x40 };
const FILE_TYPES = { _S_IFMT: 0xf000, _S_IFDIR: 0x4000, _S_IFCHR: 0x2000, _S_IFIFO: 0x1000, _S_IFREG: 0x8000 };
const SEEK_ORIGINS = { SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 };

export const { _O_RDONLY, _O_WRONLY, _O_RDWR, _O_APPEND, _O_CREAT, _O_TRUNC, _O_EXCL } = OPEN_FLAGS;
export const { _O_RANDOM, _O_SEQUENTIAL, _O_TEMPORARY, _O_NOINHERIT, _O_SHORT_LIVED, _O_OBTAIN_DIR } = OPEN_FLAGS;
export const { _O_TEXT, _O_BINARY, _O_WTEXT, _O_U16TEXT, _O_U8TEXT } = TRANSLATION_MODES;
export const { _SH_DENYRW, _SH_DENYWR, _SH_DENYRD, _SH_DENYNO, _SH_SECURE } = SHARE_MODES;
export const { _S_IREAD, _S_IWRITE, _S_IEXEC } = PERMISSIONS;
export const { _S_IFDIR, _S_IFCHR, _S_IFREG } = FILE_TYPES;
/** `<stdio.h>` declares these. */
export const { SEEK_SET, SEEK_CUR, SEEK_END } = SEEK_ORIGINS;

export const openFlagsType = c.flags(c.int, { ...OPEN_FLAGS, ...TRANSLATION_MODES });
export const translationModeType = c.oneOf(c.int, TRANSLATION_MODES);
export const shareModeType = c.oneOf(c.int, SHARE_MODES);
export const permissionsType = c.flags(c.int, PERMISSIONS);
export const seekOriginType = c.oneOf(c.int, SEEK_ORIGINS);

/** The constants, and their POSIX spellings without the underscore, except for those named. */
export function withPosixSpellings(
  values: Record<string, number>,
  ...except: string[]
): Record<string, number | string> {
  const names = Object.keys(values).filter((name) => !except.includes(name));
  return { ...values, ...Object.fromEntries(names.map((name) => [name.slice(1), name])) };
}

export const declarations: Declarations = [
  declareConstants(
    ['fcntl.h'],
    withPosixSpellings(
      { ...OPEN_FLAGS, ...TRANSLATION_MODES, _O_RAW: _O_BINARY },
      ...['_O_SHORT_LIVED', '_O_OBTAIN_DIR', '_O_WTEXT', '_O_U16TEXT', '_O_U8TEXT'],
    ),
  ),
  declareConstants(['share.h', 'io.h'], withPosixSpellings(SHARE_MODES, '_SH_SECURE')),
  declareConstants(['sys/stat.h'], withPosixSpellings({ ...PERMISSIONS, ...FILE_TYPES }, '_S_IFIFO')),
];
