import { declareAlias, declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { dword, WINDOWS_HEADERS } from '../../windows/types';
import { currentProcess } from '../startup/process';

const getpid = declareFunction({
  name: '_getpid',
  headers: ['process.h'],
  returns: c.int,
  params: {},
  body: (crt) => currentProcess(crt).id,
});

export const declarations: Declarations = [
  getpid,
  declareAlias(getpid, 'getpid'),
  { ...declareAlias(getpid, 'GetCurrentProcessId', { headers: WINDOWS_HEADERS }), returns: dword },
];
