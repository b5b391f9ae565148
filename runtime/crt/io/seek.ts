import type { Crt } from '../../calls/crt';
import { DiskHandle } from '../../machine/files/disk-handle';
import { ERROR_INVALID_PARAMETER, ERROR_NEGATIVE_SEEK } from '../../machine/files/win32-errors';
import { SEEK_CUR, SEEK_END, SEEK_SET } from './constants';
import { requireDescriptor, type Descriptor } from './descriptors';
import { failWithOsError } from './os-error';

export function seek(crt: Crt, descriptor: Descriptor, offset: bigint, origin: number): bigint {
  const { handle } = descriptor;
  if (origin < SEEK_SET || origin > SEEK_END) return failWithOsError(crt, ERROR_INVALID_PARAMETER, -1n);
  if (handle instanceof DiskHandle) {
    const base = origin === SEEK_SET ? 0n : origin === SEEK_CUR ? handle.position : BigInt(handle.file.size);
    const position = BigInt.asIntN(64, base + offset);
    if (position < 0n) return failWithOsError(crt, ERROR_NEGATIVE_SEEK, -1n);
    handle.position = position;
  }
  descriptor.atCtrlZ = false;
  return handle.position;
}

/** `_lseeki64`: the new position, or -1. A device stays at 0. */
export function seekDescriptor(crt: Crt, fd: number, offset: bigint, origin: number): bigint {
  const descriptor = requireDescriptor(crt, fd);
  return descriptor ? seek(crt, descriptor, offset, origin) : -1n;
}
