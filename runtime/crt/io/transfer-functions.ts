import type { Crt } from '../../calls/crt';
import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { DiskHandle } from '../../machine/files/disk-handle';
import { ERROR_ACCESS_DENIED, ERROR_INVALID_HANDLE } from '../../machine/files/win32-errors';
import { INT_MAX } from '../corecrt/secure-buffer';
import { EBADF, EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { SEEK_CUR, SEEK_END, seekOriginType } from './constants';
import { descriptorAt, requireDescriptor } from './descriptors';
import { failWithOsError, invalidBeforeOs } from './os-error';
import { readDescriptor } from './read';
import { seek, seekDescriptor } from './seek';
import { withPosixName } from './variants';
import { writeDescriptor } from './write';

const headers = ['io.h'];
const fd = c.int;
const int64 = c.named('__int64', c.longLong);

/** `_commit`. */
export function commitDescriptor(crt: Crt, number: number): number {
  const descriptor = requireDescriptor(crt, number, { clearsDoserrno: false });
  if (!descriptor) return -1;
  if (!descriptor.isDevice && descriptor.handle.access.write) return 0;
  crt.doserrno = descriptor.isDevice ? ERROR_INVALID_HANDLE : ERROR_ACCESS_DENIED;
  return crt.fail(EBADF, -1);
}

/** `_lseek` stays where it was rather than go where a `long` cannot say. */
function seekWithinLong(crt: Crt, number: number, offset: number, origin: number): number {
  const handle = descriptorAt(crt, number)?.handle;
  const start = handle?.position ?? 0n;
  const position = seekDescriptor(crt, number, BigInt(offset), origin);
  if (!handle || position <= INT_MAX) return Number(position);
  handle.position = start;
  return crt.fail(EINVAL, -1);
}

/** Measures by seeking, as the runtime does, so a Ctrl+Z that was read is forgotten. */
function measure(crt: Crt, number: number): { position: bigint; length: bigint } | undefined {
  const descriptor = requireDescriptor(crt, number);
  if (!descriptor) return undefined;
  const { position } = descriptor.handle;
  const length = seek(crt, descriptor, 0n, SEEK_END);
  descriptor.handle.position = position;
  return { position, length };
}

function changeSize(crt: Crt, number: number, size: number): number {
  const descriptor = requireDescriptor(crt, number);
  if (!descriptor) return EBADF;
  if (size < 0) return invalidBeforeOs(crt, 'size is negative', EINVAL, EINVAL);
  const { handle } = descriptor;
  descriptor.atCtrlZ = false;
  if (!(handle instanceof DiskHandle) || size === handle.file.size) return 0;
  const error = handle.truncate(size);
  if (error === 0) return 0;
  failWithOsError(crt, error, 0);
  return crt.errno;
}

export const declarations: Declarations = [
  withPosixName(
    'read',
    declareFunction({
      name: '_read',
      headers,
      returns: c.int,
      params: { fd, buffer: c.outBuffer('count'), count: c.uint },
      body: (crt, args) => readDescriptor(crt, args.fd, args.buffer, args.count),
    }),
  ),
  withPosixName(
    'write',
    declareFunction({
      name: '_write',
      headers,
      returns: c.int,
      params: { fd, buffer: c.inBuffer('count'), count: c.uint },
      body: (crt, args) => writeDescriptor(crt, args.fd, args.buffer, args.count),
    }),
  ),
  withPosixName(
    'lseek',
    declareFunction({
      name: '_lseek',
      headers,
      returns: c.long,
      params: { fd, offset: c.long, origin: seekOriginType },
      body: (crt, args) => seekWithinLong(crt, args.fd, args.offset, args.origin),
    }),
  ),
  withPosixName(
    'tell',
    declareFunction({
      name: '_tell',
      headers,
      returns: c.long,
      params: { fd },
      body: (crt, args) => seekWithinLong(crt, args.fd, 0, SEEK_CUR),
    }),
  ),
  withPosixName(
    'eof',
    declareFunction({
      name: '_eof',
      headers,
      returns: c.int,
      params: { fd },
      body(crt, args) {
        const file = measure(crt, args.fd);
        return file ? Number(file.position === file.length) : -1;
      },
    }),
  ),
  withPosixName(
    'filelength',
    declareFunction({
      name: '_filelength',
      headers,
      returns: c.long,
      params: { fd },
      body: (crt, args) => (seekWithinLong(crt, args.fd, 0, SEEK_CUR) < 0 ? -1 : Number(measure(crt, args.fd)?.length)),
    }),
  ),
  withPosixName(
    'chsize',
    declareFunction({
      name: '_chsize',
      headers,
      returns: c.int,
      params: { fd, size: c.long },
      body: (crt, args) => (changeSize(crt, args.fd, args.size) === 0 ? 0 : -1),
    }),
  ),
  declareFunction({
    name: '_lseeki64',
    headers,
    returns: int64,
    params: { fd, offset: int64, origin: seekOriginType },
    body: (crt, args) => seekDescriptor(crt, args.fd, args.offset, args.origin),
  }),
  declareFunction({
    name: '_telli64',
    headers,
    returns: int64,
    params: { fd },
    body: (crt, args) => seekDescriptor(crt, args.fd, 0n, SEEK_CUR),
  }),
  declareFunction({
    name: '_filelengthi64',
    headers,
    returns: int64,
    params: { fd },
    body: (crt, args) => measure(crt, args.fd)?.length ?? -1n,
  }),
  declareFunction({
    name: '_chsize_s',
    headers,
    returns: errnoT,
    params: { fd, size: int64 },
    body: (crt, args) => changeSize(crt, args.fd, Number(args.size)),
  }),
  declareFunction({
    name: '_commit',
    headers,
    returns: c.int,
    params: { fd },
    body: (crt, args) => commitDescriptor(crt, args.fd),
  }),
];
