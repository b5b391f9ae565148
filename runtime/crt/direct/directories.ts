import { wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { ERROR_INVALID_DRIVE, ERROR_INVALID_NAME, ERROR_PATH_NOT_FOUND } from '../../machine/files/win32-errors';
import { INT_MAX } from '../corecrt/secure-buffer';
import { UNTAGGED, type BlockTag } from '../crtdbg/debug-blocks';
import { declareWithDebugForm } from '../crtdbg/with-debug-form';
import { EACCES, EINVAL, ERANGE } from '../errno/codes';
import { onCheckedPath, pathFunction } from '../io/file-functions';
import { failWithOsError } from '../io/os-error';
import { pathUnits, readPath } from '../io/path-text';
import { declareWidths } from '../io/variants';
import { allocate } from '../malloc/malloc';

const headers = ['direct.h'];
/** A is 1. */
const DRIVE_C = 3;
const LAST_DRIVE = 26;

interface Destination {
  buffer: number;
  size: number;
}

/** Copies a path to the caller's buffer, or to a new block of at least `size` characters when the buffer is null. */
function deliver(crt: Crt, chars: Chars, path: string, { buffer, size }: Destination, tag: BlockTag): number {
  const units = pathUnits(crt, chars, path);
  if (buffer !== 0 && units.length >= size) return crt.fail(ERANGE, 0);
  const result = buffer || allocate(crt, Math.max(units.length + 1, size) * chars.size, tag);
  if (result !== 0) chars.writeString(crt.memory, result, units);
  return result;
}

function currentDirectory(crt: Crt, chars: Chars, { buffer, size }: Destination, tag: BlockTag): number {
  if (size < 0 || (size === 0 && buffer !== 0)) return crt.invalid('size is not positive', EINVAL, 0);
  if (buffer !== 0) chars.set(crt.memory, buffer, 0, 0);
  return deliver(crt, chars, crt.system.files.currentDirectory, { buffer, size }, tag);
}

function absolutePath(crt: Crt, chars: Chars, address: number, { buffer, size }: Destination, tag: BlockTag): number {
  const path = readPath(crt, chars, address);
  if (path === undefined) return 0;
  if (path === '') return currentDirectory(crt, chars, { buffer, size: Math.min(size, INT_MAX) }, tag);
  if (/^ +$/.test(path)) return failWithOsError(crt, ERROR_INVALID_NAME, 0);
  return deliver(crt, chars, crt.system.files.fullPath(path), { buffer, size: buffer === 0 ? 0 : size }, tag);
}

export const declarations: Declarations = [
  declareWidths(
    ['_mkdir', '_wmkdir', '_tmkdir', 'mkdir'],
    pathFunction(headers, (files, path) => files.makeDirectory(path)),
  ),
  declareWidths(
    ['_rmdir', '_wrmdir', '_trmdir', 'rmdir'],
    pathFunction(headers, (files, path) => files.removeDirectory(path)),
  ),
  declareWidths(
    ['_chdir', '_wchdir', '_tchdir', 'chdir'],
    pathFunction(headers, (files, path) => files.changeDirectory(path), onCheckedPath),
  ),
  declareWidths(['_getcwd', '_wgetcwd', '_tgetcwd', 'getcwd'], (name, chars) =>
    declareWithDebugForm({
      names: [name, chars === wide ? '_wgetcwd_dbg' : '_getcwd_dbg'],
      headers: chars.headers(...headers),
      returns: c.string(chars),
      params: { buffer: c.outString(chars, 'size'), size: c.int },
      body: (crt, args, tag) => currentDirectory(crt, chars, args, tag),
    }),
  ),
  declareWidths(['_getdcwd', '_wgetdcwd', '_tgetdcwd'], (name, chars) =>
    declareFunction({
      name,
      headers: chars.headers(...headers),
      returns: c.string(chars),
      params: { drive: c.int, buffer: c.outString(chars, 'size'), size: c.int },
      body(crt, args) {
        if (args.size < 0 || args.drive === 0 || args.drive === DRIVE_C)
          return currentDirectory(crt, chars, args, UNTAGGED);
        crt.doserrno = ERROR_INVALID_DRIVE;
        if (args.drive < 0 || args.drive > LAST_DRIVE) crt.invalid('drive is not from 0 to 26', EACCES, 0);
        return crt.invalid('there is no such drive', EACCES, 0);
      },
    }),
  ),
  declareFunction({
    name: '_chdrive',
    headers,
    returns: c.int,
    params: { drive: c.int },
    body(crt, { drive }) {
      if (drive === DRIVE_C) return 0;
      if (drive >= 1 && drive <= LAST_DRIVE) return failWithOsError(crt, ERROR_PATH_NOT_FOUND, -1);
      crt.doserrno = ERROR_INVALID_DRIVE;
      return crt.invalid('drive is not from 1 to 26', EACCES, -1);
    },
  }),
  declareFunction({
    name: '_getdrive',
    headers,
    returns: c.int,
    params: {},
    body: () => DRIVE_C,
  }),
  declareWidths(['_fullpath', '_wfullpath', '_tfullpath'], (name, chars) =>
    declareWithDebugForm({
      names: [name, chars === wide ? '_wfullpath_dbg' : '_fullpath_dbg'],
      headers: chars.headers('stdlib.h'),
      returns: c.string(chars),
      params: { buffer: c.outString(chars, 'size'), path: c.inString(chars), size: c.size },
      body: (crt, args, tag) => absolutePath(crt, chars, args.path, args, tag),
    }),
  ),
];
