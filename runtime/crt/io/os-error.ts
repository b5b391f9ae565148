import type { Crt } from '../../calls/crt';
import type { Win32Error } from '../../machine/files/win32-errors';
import { failWithLastError } from '../../windows/last-error';
import { ERRNO_VALUES, EINVAL, type ErrnoName } from '../errno/codes';

const WIN32_ERRORS_BY_ERRNO: [ErrnoName, Win32Error[]][] = [
  ['ENOENT', [2, 3, 15, 18, 53, 67, 161, 206]],
  ['EACCES', [5, 16, 32, 33, 65, 82, 83, 108, 132, 158, 167]],
  ['EBADF', [6, 114, 130]],
  ['EEXIST', [80, 183]],
  ['EXDEV', [17]],
  ['ENOSPC', [112]],
  ['ENOTEMPTY', [145]],
  ['ENOEXEC', [11, 193]],
  ['EILSEQ', [1113]],
];

export function errnoOfOsError(error: Win32Error): number {
  const name = WIN32_ERRORS_BY_ERRNO.find(([, errors]) => errors.includes(error))?.[0];
  return name ? ERRNO_VALUES[name] : EINVAL;
}

/** Sets `_doserrno` and the matching `errno`, and gives back `result`. */
export function failWithOsError<Result>(crt: Crt, error: Win32Error, result: Result): Result {
  crt.doserrno = error;
  return crt.fail(errnoOfOsError(error), failWithLastError(crt, error, result));
}

/** 0 for success, or -1 with `errno` and `_doserrno` set. */
export function statusOf(crt: Crt, error: Win32Error): number {
  return error === 0 ? 0 : failWithOsError(crt, error, -1);
}

/** `crt.invalid` for the functions that also clear `_doserrno`, to show that Windows was never asked. */
export function invalidBeforeOs<Result>(crt: Crt, reason: string, code: number, result: Result): Result {
  crt.doserrno = 0;
  return crt.invalid(reason, code, result);
}
