import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { VarArgs } from '../../calls/var-args';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import * as io from './constants';
import { defaultModeAddress, openDescriptor, permissionMask } from './open';
import { readPath } from './path-text';
import { declareWidths, withPosixName } from './variants';

const READ_WRITE = io._S_IREAD | io._S_IWRITE;
const flags = io.openFlagsType;
const shareMode = io.shareModeType;
const permissions = io.permissionsType;

interface OpenArguments {
  path: number;
  flags: number;
  shareMode?: number;
  permissions: number;
}

function open(crt: Crt, chars: Chars, args: OpenArguments): number {
  if (args.path === 0) return crt.invalid('path is null', EINVAL, -1);
  const path = readPath(crt, chars, args.path);
  if (path === undefined) return -1;
  return openDescriptor(crt, path, args.flags, args.shareMode ?? io._SH_DENYNO, args.permissions);
}

function openVariadic(crt: Crt, chars: Chars, args: Omit<OpenArguments, 'permissions'> & { rest: VarArgs }): number {
  return open(crt, chars, { ...args, permissions: args.flags & io._O_CREAT ? args.rest.next(permissions) : 0 });
}

function openChecked(crt: Crt, chars: Chars, args: OpenArguments): number {
  if (args.path === 0 || (args.permissions & ~READ_WRITE) === 0) return open(crt, chars, args);
  return crt.invalid('permissions has a bit other than _S_IREAD and _S_IWRITE', EINVAL, -1);
}

export const declarations: Declarations = [
  declareWidths(['_open', '_wopen', '_topen', 'open'], (name, chars) =>
    declareFunction({
      name,
      headers: chars.headers('io.h'),
      returns: c.int,
      params: { path: c.inString(chars), flags, rest: c.variadic },
      body: (crt, args) => openVariadic(crt, chars, args),
    }),
  ),
  declareWidths(['_sopen', '_wsopen', '_tsopen', 'sopen'], (name, chars) =>
    declareFunction({
      name,
      headers: chars.headers('io.h'),
      returns: c.int,
      params: { path: c.inString(chars), flags, shareMode, rest: c.variadic },
      body: (crt, args) => openVariadic(crt, chars, args),
    }),
  ),
  declareWidths(['_sopen_s', '_wsopen_s', '_tsopen_s'], (name, chars) =>
    declareFunction({
      name,
      headers: chars.headers('io.h'),
      returns: errnoT,
      params: { fd: c.outRef(c.int), path: c.inString(chars), flags, shareMode, permissions },
      body(crt, args) {
        if (args.fd === 0) return crt.invalidCode('fd is null', EINVAL);
        crt.memory.set32(args.fd, -1);
        const fd = openChecked(crt, chars, args);
        crt.memory.set32(args.fd, fd);
        return fd < 0 ? crt.errno : 0;
      },
    }),
  ),
  declareWidths(['_creat', '_wcreat', '_tcreat', 'creat'], (name, chars) =>
    declareFunction({
      name,
      headers: chars.headers('io.h'),
      returns: c.int,
      params: { path: c.inString(chars), permissions },
      body: (crt, args) => openChecked(crt, chars, { ...args, flags: io._O_CREAT | io._O_TRUNC | io._O_RDWR }),
    }),
  ),
  withPosixName(
    'umask',
    declareFunction({
      name: '_umask',
      headers: ['io.h'],
      returns: permissions,
      params: { mask: permissions },
      body(crt, { mask }) {
        const previous = permissionMask(crt).bits;
        permissionMask(crt).bits = mask & READ_WRITE;
        return previous;
      },
    }),
  ),
  declareFunction({
    name: '_set_fmode',
    headers: ['stdlib.h'],
    returns: errnoT,
    params: { mode: io.translationModeType },
    body(crt, { mode }) {
      if (![io._O_TEXT, io._O_BINARY, io._O_WTEXT].includes(mode)) {
        return crt.invalidCode('mode is not _O_TEXT, _O_BINARY or _O_WTEXT', EINVAL);
      }
      crt.memory.set32(defaultModeAddress(crt), mode);
      return 0;
    },
  }),
  declareFunction({
    name: '_get_fmode',
    headers: ['stdlib.h'],
    returns: errnoT,
    params: { mode: c.outRef(io.translationModeType) },
    body(crt, { mode }) {
      if (mode === 0) return crt.invalidCode('mode is null', EINVAL);
      crt.memory.copy(mode, defaultModeAddress(crt), 4);
      return 0;
    },
  }),
  declareFunction({
    name: '__p__fmode',
    headers: ['stdlib.h'],
    internal: true,
    returns: c.ref(c.int),
    params: {},
    body: defaultModeAddress,
  }),
  declareMacro({
    name: '_fmode',
    headers: ['stdlib.h'],
    definition: '#define _fmode (*__p__fmode())',
    syntax: 'extern int _fmode;',
  }),
];
