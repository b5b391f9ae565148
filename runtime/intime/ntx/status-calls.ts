import { narrow } from '../../calls/chars';
import { declareFunction, type Declarations } from '../../calls/declare';
import { internalString } from '../../calls/string-array';
import * as c from '../../calls/types';
import { kernelOf, kernelState } from '../kernel/kernel';
import { nameOfStatus, type StatusName } from '../kernel/status';
import { NTX_HEADERS as headers, ntxStatus } from './types';

const UNDEFINED = 'undefined status code';

/** The wording is the simulator's. A status without a sentence is described by its name. */
const SENTENCES: Partial<Record<StatusName, string>> = {
  E_OK: 'The call succeeded',
  E_TIME: 'The wait timed out',
  E_MEM: 'There is not enough memory',
  E_LIMIT: 'A limit was reached',
  E_CONTEXT: 'The call is not allowed here',
  E_EXIST: 'The object does not exist',
  E_STATE: 'The object is in the wrong state',
  E_TYPE: 'The handle is for another kind of object',
  E_PARAM: 'A parameter is out of range',
  E_BAD_ADDR: 'A pointer is invalid',
  E_NUC_BAD_BUF: 'A buffer pointer is invalid',
  E_ALIGNMENT: 'The memory is not made of whole pages',
  E_LOCATION: 'The node is not there',
  E_NTX_INTERNAL_ERROR: 'The node could not be reached',
};

const nameAddresses = kernelState(() => new Map<string, number>());

export const declarations: Declarations = [
  declareFunction({
    name: 'ntxGetLastRtError',
    headers,
    returns: ntxStatus,
    params: {},
    body: (crt) => kernelOf(crt).thread.lastError.value,
  }),
  declareFunction({
    name: 'ntxGetRtErrorName',
    headers,
    returns: c.inString(narrow),
    params: { Status: ntxStatus },
    body(crt, { Status }) {
      const addresses = nameAddresses(kernelOf(crt));
      const name = nameOfStatus(Status) ?? UNDEFINED;
      const address = addresses.get(name) ?? internalString(crt, narrow, name);
      addresses.set(name, address);
      return address;
    },
  }),
  declareFunction({
    name: 'ntxLoadRtErrorString',
    headers,
    returns: c.int,
    params: { Status: ntxStatus, lpBuffer: c.named('LPSTR', c.outString(narrow, 'nBufferMax')), nBufferMax: c.int },
    body({ memory }, { Status, lpBuffer, nBufferMax }) {
      const name = nameOfStatus(Status);
      const text = name ? (SENTENCES[name] ?? name) : UNDEFINED;
      if (text.length >= nBufferMax) return 0;
      narrow.writeString(memory, lpBuffer, text);
      return text.length;
    },
  }),
];
