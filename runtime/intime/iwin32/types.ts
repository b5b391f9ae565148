import { declareConstants, declareIncludes, declareMacro, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { BASE_HEADER, dword } from '../kernel/types';

export const IWIN32_HEADERS = ['iwin32.h'];
/** For what Win32 has too. On this target it takes the place of the C runtime's version. */
export const WIN32_HEADERS = ['iwin32.h', 'windows.h'];

export const INFINITE = 0xffffffff;
export const MAXIMUM_WAIT_OBJECTS = 16;

export { handle } from '../../windows/types';
export const milliseconds = c.oneOf(dword, { INFINITE });
export const long = c.named('LONG', c.long);
export const ulong = c.named('ULONG', c.ulong);
export const nothing = c.named('VOID', c.nothing);
export const securityAttributes = c.pointer('LPSECURITY_ATTRIBUTES');

const headers = WIN32_HEADERS;

export const declarations: Declarations = [
  declareIncludes('iwin32.h', [BASE_HEADER]),
  declareConstants(IWIN32_HEADERS, { RTFCNDCL: '__stdcall' }),
  declareType({
    name: 'SECURITY_ATTRIBUTES',
    headers,
    definition: `typedef struct {
    DWORD nLength;
    LPVOID lpSecurityDescriptor;
    BOOL bInheritHandle;
} SECURITY_ATTRIBUTES, *PSECURITY_ATTRIBUTES, *LPSECURITY_ATTRIBUTES;`,
  }),
  declareType({ name: 'LPLONG', headers, definition: 'typedef LONG *LPLONG;' }),
  // <windows.h> has Win32's 64.
  declareMacro({
    name: 'MAXIMUM_WAIT_OBJECTS',
    headers,
    definition: `#undef MAXIMUM_WAIT_OBJECTS\n#define MAXIMUM_WAIT_OBJECTS ${MAXIMUM_WAIT_OBJECTS}`,
    syntax: `#define MAXIMUM_WAIT_OBJECTS ${MAXIMUM_WAIT_OBJECTS}`,
  }),
];
