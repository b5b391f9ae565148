import { declareConstants, declareIncludes, declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { BASE_HEADER, dword, word } from '../kernel/types';
import { statusWord, transactionId } from '../ports/types';

export const NTX_HEADERS = ['ntx.h'];
const headers = NTX_HEADERS;

export const NTX_NULL_NTXHANDLE = 0;
export const NTX_BAD_NTXHANDLE = 0xffffffff;
export const NTX_LOCAL = 0;
export const NTX_UNDEFINED_LOCATION = 0xffffffff;
export const NTX_ERROR = 0xffff;
export const NTX_BAD_SIZE = 0xffffffff;
export const NTX_QUEUING = { NTX_FIFO_QUEUING: 0, NTX_PRIORITY_QUEUING: 1 };

export const ntxHandle = c.oneOf(c.named('NTXHANDLE', dword), { NTX_NULL_NTXHANDLE, NTX_BAD_NTXHANDLE });
export const location = c.oneOf(c.named('NTXLOCATION', dword), { NTX_LOCAL, NTX_UNDEFINED_LOCATION });
export const ntxStatus = c.named('NTXSTATUS', statusWord);
export const ntxXid = c.named('NTXXID', transactionId);
export const wordOrError = c.oneOf(word, { NTX_ERROR });

const TYPEDEFS = { NTXHANDLE: 'DWORD', NTXLOCATION: 'DWORD', NTXSTATUS: 'WORD', NTXXID: 'WORD' };

export const declarations: Declarations = [
  declareIncludes('ntx.h', [BASE_HEADER]),
  Object.entries(TYPEDEFS).map(([name, type]) =>
    declareType({ name, headers, definition: `typedef ${type} ${name};` }),
  ),
  declareConstants(headers, {
    ...NTX_QUEUING,
    NTX_NULL_NTXHANDLE,
    NTX_BAD_NTXHANDLE,
    NTX_LOCAL,
    NTX_UNDEFINED_LOCATION,
    NTX_ERROR,
    NTX_BAD_SIZE,
    NTX_BAD_NTXSTATUS: 0xffff,
  }),
];
