import type { Crt } from '../calls/crt';
import { declareConstants, declareFunction, declareIncludes, type Declarations } from '../calls/declare';
import { windowsState } from '../calls/state';
import * as c from '../calls/types';
import * as win32 from '../machine/files/win32-errors';
import type { Thread } from '../machine/thread';
import { dword, WINDOWS_HEADERS as headers } from './types';

const ERRORS = { ERROR_SUCCESS: 0, ERROR_NOT_ENOUGH_MEMORY: 8, ERROR_BAD_EXE_FORMAT: 193, ...win32 };

const lastErrors = windowsState(() => new WeakMap<Thread, number>());

/** Sets what `GetLastError` gives, and gives back `result`. */
export function failWithLastError<Result>(crt: Crt, error: win32.Win32Error, result: Result): Result {
  lastErrors(crt).set(crt.threads.current, error);
  return result;
}

const errorCode = c.oneOf(dword, ERRORS);

export const declarations: Declarations = [
  declareIncludes('windows.h', ['winerror.h']),
  declareConstants(['winerror.h'], { ...ERRORS, NO_ERROR: 0 }),
  declareFunction({
    name: 'GetLastError',
    headers,
    returns: errorCode,
    params: {},
    body: (crt) => lastErrors(crt).get(crt.threads.current) ?? 0,
  }),
  declareFunction({
    name: 'SetLastError',
    headers,
    returns: c.nothing,
    params: { code: errorCode },
    body: (crt, { code }) => failWithLastError(crt, code, undefined),
  }),
];
