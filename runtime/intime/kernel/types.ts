import { declareConstants, declareIncludes, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { dword } from '../../windows/types';
import { STATUS_VALUES } from './status';

/** What all of INtime's headers include. */
export const BASE_HEADER = 'rttypes.h';
export const RT_HEADERS = ['rt.h'];

export const NULL_RTHANDLE = 0;
export const BAD_RTHANDLE = 0xffff;
export const NO_WAIT = 0;
export const WAIT_FOREVER = 0xffffffff;
export const QUEUING = { FIFO_QUEUING: 0, PRIORITY_QUEUING: 1 };

export { dword };
export const byte = c.named('BYTE', c.uchar);
export const word = c.named('WORD', c.ushort);
export const qword = c.named('QWORD', c.ulongLong);
export const boolean = c.oneOf(c.named('BOOLEAN', c.uchar), { FALSE: 0, TRUE: 1 });
export const rtHandle = c.oneOf(c.named('RTHANDLE', c.ushort), { NULL_RTHANDLE, BAD_RTHANDLE });
export const timeout = c.oneOf(dword, { NO_WAIT, WAIT_FOREVER });
export const status = c.oneOf(dword, STATUS_VALUES);
export const lpvoid = c.pointer('LPVOID');

const headers = [BASE_HEADER];

export const declarations: Declarations = [
  declareIncludes(BASE_HEADER, ['windows.h']),
  declareIncludes('rt.h', headers),
  declareType({ name: 'QWORD', headers, definition: 'typedef unsigned long long QWORD;' }),
  declareType({ name: 'LPWORD', headers, definition: 'typedef WORD *LPWORD;' }),
  declareType({ name: 'RTHANDLE', headers, definition: 'typedef WORD RTHANDLE, *LPRTHANDLE;' }),
  // Any function converts to it, so that a thread's entry and an interrupt handler need no cast.
  declareType({
    name: 'LPPROC',
    headers,
    definition: 'typedef void *LPPROC;',
  }),
  declareConstants(headers, { ...STATUS_VALUES, ...QUEUING, NULL_RTHANDLE, BAD_RTHANDLE, NO_WAIT, WAIT_FOREVER }),
];
