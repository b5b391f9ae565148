import { narrow } from '../../calls/chars';
import { declareFunction, type Declarations } from '../../calls/declare';
import { internalString } from '../../calls/string-array';
import * as c from '../../calls/types';
import { kernelOf, kernelState } from '../kernel/kernel';
import { nameOfStatus } from '../kernel/status';
import * as t from '../kernel/types';

const headers = t.RT_HEADERS;
const UNKNOWN = 'unknown status';

const textAddresses = kernelState(() => new Map<string, number>());

export const declarations: Declarations = [
  declareFunction({
    name: 'GetLastRtError',
    headers,
    returns: t.status,
    params: {},
    body: (crt) => kernelOf(crt).thread.lastError.value,
  }),
  declareFunction({
    name: 'SetLastRtError',
    headers,
    returns: c.named('VOID', c.nothing),
    params: { dwErrorCode: t.status },
    body(crt, { dwErrorCode }) {
      const value = dwErrorCode & 0xffff;
      kernelOf(crt).setStatus({ name: nameOfStatus(value) ?? UNKNOWN, value });
    },
  }),
  declareFunction({
    name: 'GetRtErrorText',
    headers,
    returns: c.inString(narrow),
    params: { dwErrorCode: t.status },
    body(crt, { dwErrorCode }) {
      const addresses = textAddresses(kernelOf(crt));
      const text = nameOfStatus(dwErrorCode) ?? UNKNOWN;
      const address = addresses.get(text) ?? internalString(crt, narrow, text);
      addresses.set(text, address);
      return address;
    },
  }),
];
