import { declareConstants, declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Status } from '../../machine/events';
import * as win32 from '../../machine/files/win32-errors';
import { kernelOf } from '../kernel/kernel';
import { Refusal } from '../kernel/status';
import { dword } from '../kernel/types';
import { nothing, WIN32_HEADERS as headers } from './types';

const ADDED_ERRORS = { ERROR_BUSY: 170, ERROR_SIGNAL_REFUSED: 156, ERROR_NOT_OWNER: 288, ERROR_TOO_MANY_POSTS: 298 };
const ERRORS = { ERROR_SUCCESS: 0, ERROR_NOT_ENOUGH_MEMORY: 8, ...win32, ...ADDED_ERRORS };
/** The cell that `GetLastRtError` reads too is 16 bits wide. */
const CELL_MASK = 0xffff;

export type ErrorName = keyof typeof ERRORS;

export function win32Status(name: ErrorName): Status {
  return { name, value: ERRORS[name] };
}

export function refusal(name: ErrorName): Refusal {
  return new Refusal(win32Status(name));
}

const errorCode = c.oneOf(dword, ERRORS);

export const declarations: Declarations = [
  declareConstants(['winerror.h'], ADDED_ERRORS),
  declareFunction({
    name: 'GetLastError',
    headers,
    returns: errorCode,
    params: {},
    body: (crt) => kernelOf(crt).thread.lastError.value,
  }),
  declareFunction({
    name: 'SetLastError',
    headers,
    returns: nothing,
    params: { dwErrCode: errorCode },
    body(crt, { dwErrCode }) {
      const value = dwErrCode & CELL_MASK;
      const name = Object.entries(ERRORS).find(([, known]) => known === value)?.[0] ?? 'unnamed error';
      kernelOf(crt).setStatus({ name, value });
    },
  }),
];
