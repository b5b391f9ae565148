import type { Crt } from '../../calls/crt';
import { processState } from '../../calls/state';
import { unsupported } from '../../machine/faults';
import { DiskHandle } from '../../machine/files/disk-handle';
import type { OpenRequest } from '../../machine/files/file-system';
import type { Access } from '../../machine/files/handle';
import { ERROR_NEGATIVE_SEEK } from '../../machine/files/win32-errors';
import { EINVAL, EMFILE } from '../errno/codes';
import * as io from './constants';
import { Descriptor, descriptorTable, freeDescriptorNumber } from './descriptors';
import { failWithOsError } from './os-error';
import { read } from './read';
import { CTRL_Z } from './text';
import { write } from './write';

const UNICODE_MODES = io._O_WTEXT | io._O_U16TEXT | io._O_U8TEXT;
const TEXT_MODES = io._O_TEXT | UNICODE_MODES;
const BYTE_ORDER_MARKS = { ansi: [], utf8: [0xef, 0xbb, 0xbf], utf16le: [0xff, 0xfe] };

/** Where `_fmode` lives: the translation mode of a file that is opened without one. */
export const defaultModeAddress = processState((crt) => {
  const address = crt.heap.allocateInternal(4);
  crt.memory.set32(address, io._O_TEXT);
  return address;
});

/** The permissions that `_umask` withholds from new files. */
export const permissionMask = processState(() => ({ bits: 0 }));

function sharingOf(shareMode: number, access: Access): Access | undefined {
  if (shareMode === io._SH_SECURE) return { read: !access.write, write: false };
  if (![io._SH_DENYRW, io._SH_DENYWR, io._SH_DENYRD, io._SH_DENYNO].includes(shareMode)) return undefined;
  const allowsAll = shareMode === io._SH_DENYNO;
  return { read: allowsAll || shareMode === io._SH_DENYWR, write: allowsAll || shareMode === io._SH_DENYRD };
}

function requestOf(crt: Crt, flags: number, shareMode: number, permissions: number): OpenRequest | undefined {
  const has = (flag: number): boolean => (flags & flag) !== 0;
  if (has(io._O_WRONLY) && has(io._O_RDWR)) crt.invalid('the flags have both _O_WRONLY and _O_RDWR', EINVAL, 0);
  const temporary = has(io._O_TEMPORARY);
  const access = { read: !has(io._O_WRONLY) || has(io._O_RDWR), write: has(io._O_WRONLY | io._O_RDWR) };
  const share = sharingOf(shareMode, access);
  if (!share) crt.invalid('the sharing mode is not one of the _SH_ constants', EINVAL, 0);
  if (!share || (has(io._O_WRONLY) && has(io._O_RDWR))) return undefined;
  return {
    access: { ...access, delete: temporary },
    share: { ...share, delete: temporary },
    ifMissing: has(io._O_CREAT) ? 'create' : 'fail',
    ifPresent: has(io._O_CREAT) && has(io._O_EXCL) ? 'fail' : has(io._O_TRUNC) ? 'truncate' : 'open',
    readOnly: has(io._O_CREAT) && (permissions & ~permissionMask(crt).bits & io._S_IWRITE) === 0,
  };
}

/** A byte order mark overrides the encoding that was asked for. */
function readByteOrderMark(crt: Crt, descriptor: Descriptor): boolean {
  const start = read(crt, descriptor, 3)?.stored;
  if (!start) return false;
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => start[index] === byte);
  if (startsWith([0xfe, 0xff])) return crt.fail(EINVAL, false);
  const found = (['utf8', 'utf16le'] as const).find((encoding) => startsWith(BYTE_ORDER_MARKS[encoding]));
  descriptor.handle.position = BigInt(BYTE_ORDER_MARKS[found ?? 'ansi'].length);
  descriptor.atCtrlZ = false;
  descriptor.encoding = found ?? descriptor.encoding;
  return true;
}

function chooseEncoding(crt: Crt, descriptor: Descriptor, flags: number): boolean {
  const mode = (flags & TEXT_MODES || crt.memory.i32(defaultModeAddress(crt))) & UNICODE_MODES;
  if (mode === 0) return true;
  const replacing = io._O_WRONLY | io._O_CREAT | io._O_TRUNC;
  const isUtf16 = mode === io._O_U16TEXT || (mode === io._O_WTEXT && (flags & replacing) === replacing);
  const encoding = isUtf16 ? 'utf16le' : mode === io._O_U8TEXT ? 'utf8' : 'ansi';
  const { handle } = descriptor;
  if (handle instanceof DiskHandle && handle.access.write && handle.file.size === 0) {
    if (write(crt, descriptor, Uint8Array.from(BYTE_ORDER_MARKS[encoding])) < 0) return false;
  } else if (handle instanceof DiskHandle && handle.access.read) {
    if (!readByteOrderMark(crt, descriptor)) return false;
  }
  if (descriptor.encoding === 'ansi') descriptor.encoding = encoding;
  return true;
}

function dropFinalCtrlZ(crt: Crt, { handle }: Descriptor): void {
  if (!(handle instanceof DiskHandle)) return;
  // The runtime seeks to the last byte. In an empty file that fails, and the open succeeds with the error still set.
  if (handle.file.size === 0) failWithOsError(crt, ERROR_NEGATIVE_SEEK, undefined);
  else if (handle.file.bytes.at(-1) === CTRL_Z) handle.truncate(handle.file.size - 1);
}

/** `_sopen` with the path from `readPath`: the new descriptor, or -1 with `errno` set. */
export function openDescriptor(crt: Crt, path: string, flags: number, shareMode: number, permissions: number): number {
  const { files } = crt.system;
  const request = requestOf(crt, flags, shareMode, permissions);
  const fd = freeDescriptorNumber(crt);
  if (!request || fd < 0) {
    crt.doserrno = 0;
    return crt.fail(request ? EMFILE : EINVAL, -1);
  }
  if (flags & io._O_OBTAIN_DIR) throw unsupported('Runref cannot open a directory with _O_OBTAIN_DIR.');

  // To append in the file's own encoding, a write-only descriptor borrows read access until it has seen the mark.
  const borrowsRead = !request.access.read && (flags & io._O_APPEND) !== 0 && (flags & UNICODE_MODES) !== 0;
  let handle = files.open(path, borrowsRead ? { ...request, access: { ...request.access, read: true } } : request);
  if (typeof handle === 'number' && borrowsRead) handle = files.open(path, request);
  if (typeof handle === 'number') return failWithOsError(crt, handle, -1);

  const descriptor = new Descriptor(handle);
  const binaryByDefault = (flags & TEXT_MODES) === 0 && crt.memory.i32(defaultModeAddress(crt)) === io._O_BINARY;
  descriptor.text = (flags & io._O_BINARY) === 0 && !binaryByDefault;
  if (descriptor.text && flags & io._O_RDWR) dropFinalCtrlZ(crt, descriptor);
  const ready = !descriptor.text || chooseEncoding(crt, descriptor, flags);
  const reopens = borrowsRead && handle.access.read;
  if (!ready || reopens) handle.close();
  if (!ready) return -1;
  if (reopens) handle = files.open(path, request);
  if (typeof handle === 'number') return failWithOsError(crt, handle, -1);

  descriptor.handle = handle;
  descriptor.openedWide = (flags & io._O_WTEXT) !== 0;
  descriptor.append = (flags & io._O_APPEND) !== 0 && !descriptor.isDevice;
  descriptor.inheritable = (flags & io._O_NOINHERIT) === 0;
  descriptorTable(crt)[fd] = descriptor;
  return fd;
}
