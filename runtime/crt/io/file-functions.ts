import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareGenericText, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import type { FileSystem } from '../../machine/files/file-system';
import { ERROR_ACCESS_DENIED, type Win32Error } from '../../machine/files/win32-errors';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { _S_IWRITE, permissionsType } from './constants';
import { invalidBeforeOs, statusOf } from './os-error';
import { readPath } from './path-text';
import { declareWidths } from './variants';

const ACCESS_WRITE = 2;
const ACCESS_READ = 4;

type PathAction = (files: FileSystem, path: string) => Win32Error;

/** Hands a path argument to Windows: 0, or -1 with `errno` and `_doserrno` set. */
function onPath(crt: Crt, chars: Chars, address: number, action: PathAction): number {
  const path = readPath(crt, chars, address);
  return path === undefined ? -1 : statusOf(crt, action(crt.system.files, path));
}

/** `onPath` for the functions that reject a null path themselves. */
export function onCheckedPath(crt: Crt, chars: Chars, address: number, action: PathAction): number {
  return address === 0 ? invalidBeforeOs(crt, 'path is null', EINVAL, -1) : onPath(crt, chars, address, action);
}

/** Declares functions that take nothing but a path. */
export function pathFunction(headers: string[], action: PathAction, perform = onPath) {
  return (name: string, chars: Chars): FunctionDeclaration =>
    declareFunction({
      name,
      headers: chars.headers(...headers),
      returns: c.int,
      params: { path: c.inString(chars) },
      body: (crt, { path }) => perform(crt, chars, path, action),
    });
}

function checkAccess(crt: Crt, chars: Chars, address: number, mode: number): number {
  if (address !== 0 && mode & ~(ACCESS_READ | ACCESS_WRITE)) {
    return invalidBeforeOs(crt, 'mode is not 0, 2, 4 or 6', EINVAL, -1);
  }
  return onCheckedPath(crt, chars, address, (files, path) => {
    const node = files.find(path);
    if (typeof node === 'number') return node;
    return node.kind === 'file' && node.readOnly && mode & ACCESS_WRITE ? ERROR_ACCESS_DENIED : 0;
  });
}

function accessFunction(returnsCode: boolean) {
  return (name: string, chars: Chars): FunctionDeclaration =>
    declareFunction({
      name,
      headers: chars.headers('io.h'),
      returns: returnsCode ? errnoT : c.int,
      params: { path: c.inString(chars), mode: c.int },
      body(crt, { path, mode }) {
        const status = checkAccess(crt, chars, path, mode);
        return status !== 0 && returnsCode ? crt.errno : status;
      },
    });
}

function declareChmod(name: string, chars: Chars): FunctionDeclaration {
  return declareFunction({
    name,
    headers: chars.headers('io.h'),
    returns: c.int,
    params: { path: c.inString(chars), permissions: permissionsType },
    body: (crt, args) =>
      onCheckedPath(crt, chars, args.path, (files, path) => {
        const node = files.find(path);
        if (typeof node === 'number') return node;
        node.readOnly = (args.permissions & _S_IWRITE) === 0;
        return 0;
      }),
  });
}

function declareRename(name: string, chars: Chars): FunctionDeclaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h', 'io.h'),
    returns: c.int,
    params: { oldPath: c.inString(chars), newPath: c.inString(chars) },
    body(crt, { oldPath, newPath }) {
      const to = readPath(crt, chars, newPath);
      return to === undefined ? -1 : onPath(crt, chars, oldPath, (files, from) => files.move(from, to));
    },
  });
}

const deleteFile: PathAction = (files, path) => files.deleteFile(path);

export const declarations: Declarations = [
  declareWidths(['_access', '_waccess', '_taccess', 'access'], accessFunction(false)),
  declareGenericText('t_access', { narrow: '_access', wide: '_waccess' }),
  declareWidths(['_access_s', '_waccess_s', '_taccess_s'], accessFunction(true)),
  declareWidths(['_chmod', '_wchmod', '_tchmod', 'chmod'], declareChmod),
  declareWidths(['remove', '_wremove', '_tremove'], pathFunction(['stdio.h', 'io.h'], deleteFile)),
  declareWidths(['_unlink', '_wunlink', '_tunlink', 'unlink'], pathFunction(['io.h', 'stdio.h'], deleteFile)),
  declareWidths(['rename', '_wrename', '_trename'], declareRename),
];
