import { narrow } from '../../calls/chars';
import { declareFunction, declareIncludes, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { unsupported } from '../../machine/faults';
import { ciApp } from './app';
import { RTPP_HEADER } from './declare-class';
import { ciIntHandler, ciLLIntMbxHandler, ciLLIntSemaphoreHandler } from './interrupt-handlers';
import { ciIntThread } from './interrupt-thread';
import { ciLLMbx, ciLLSemaphore } from './low-level';
import { ciDataMbxThread, ciLLMbxThread, ciObjectMbxThread } from './mailbox-threads';
import { ciDataMbx, ciObjectMbx } from './mailboxes';
import { ciObject } from './object';
import { ciLLPollThread, ciPollThread } from './poll-threads';
import { ciLLSemaphoreThread, ciSemaphoreThread } from './semaphore-threads';
import { ciRegion, ciSemaphore } from './synchronization';
import { ciThread } from './thread';

/** The header keeps this order, so each class comes after those that it uses. */
export const declarations: Declarations = [
  declareIncludes(RTPP_HEADER, ['rt.h', 'stdio.h']),
  declareFunction({
    name: '__runref_not_simulated',
    headers: [RTPP_HEADER],
    internal: true,
    noReturn: true,
    returns: c.nothing,
    params: { detail: c.inString(narrow) },
    body({ memory }, { detail }) {
      throw unsupported(narrow.readString(memory, detail));
    },
  }),
  [ciObject, ciSemaphore, ciRegion, ciDataMbx, ciObjectMbx, ciLLSemaphore, ciLLMbx],
  [ciThread, ciApp, ciPollThread, ciLLPollThread, ciSemaphoreThread, ciLLSemaphoreThread],
  [ciDataMbxThread, ciObjectMbxThread, ciLLMbxThread],
  [ciIntHandler, ciLLIntSemaphoreHandler, ciLLIntMbxHandler, ciIntThread],
];
