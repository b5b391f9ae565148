// Semaphores and mailboxes, from the Windows side.
import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { createMailbox, DataMailbox, Mailbox, MAX_MESSAGE_BYTES, ObjectMailbox } from '../rt/mailbox';
import { createSemaphore, Semaphore } from '../rt/semaphore';
import { checkLocation, declareNtxCall, declareNtxHandleCall, declareStatusCall } from './ntx-call';
import { objectOf, toNtxHandle, toRtHandle } from './ntx-call';
import * as n from './types';

const MAILBOX_KINDS = { NTX_OBJECT_MAILBOX: 0, NTX_DATA_MAILBOX: 0x20 };
const counting = { returns: n.wordOrError, failure: n.NTX_ERROR };

const semaphoreCalls: Declarations = [
  declareNtxHandleCall(
    'ntxCreateRtSemaphore',
    { hLoc: n.location, wInitCount: t.word, wMaxCount: t.word, wFlags: c.oneOf(t.word, n.NTX_QUEUING) },
    (kernel, { hLoc, wInitCount, wMaxCount, wFlags }) => {
      checkLocation(hLoc);
      return createSemaphore(kernel, wInitCount, wMaxCount, wFlags).handle;
    },
  ),
  declareStatusCall('ntxDeleteRtSemaphore', { hSemaphore: n.ntxHandle }, (kernel, { hSemaphore }) =>
    kernel.objects.delete(objectOf(kernel, hSemaphore, Semaphore)),
  ),
  declareNtxCall({
    ...counting,
    name: 'ntxWaitForRtSemaphore',
    params: { hSemaphore: n.ntxHandle, wUnits: t.word, dwMilliseconds: t.timeout },
    body: (kernel, { hSemaphore, wUnits, dwMilliseconds }) =>
      objectOf(kernel, hSemaphore, Semaphore).take(wUnits, highLevelDeadline(kernel.now, dwMilliseconds)),
  }),
  declareStatusCall('ntxReleaseRtSemaphore', { hSemaphore: n.ntxHandle, wUnits: t.word }, (kernel, args) =>
    objectOf(kernel, args.hSemaphore, Semaphore).release(args.wUnits),
  ),
];

const mailboxCalls: Declarations = [
  declareConstants(n.NTX_HEADERS, { ...MAILBOX_KINDS, NTX_DATA_MESSAGE_SIZE: MAX_MESSAGE_BYTES }),
  declareNtxHandleCall(
    'ntxCreateRtMailbox',
    { hLoc: n.location, dwFlags: c.flags(t.dword, { ...MAILBOX_KINDS, NTX_PRIORITY_QUEUING: 1 }) },
    (kernel, { hLoc, dwFlags }) => {
      checkLocation(hLoc);
      return createMailbox(kernel, dwFlags).handle;
    },
  ),
  declareStatusCall('ntxDeleteRtMailbox', { hMailbox: n.ntxHandle }, (kernel, { hMailbox }) =>
    kernel.objects.delete(objectOf(kernel, hMailbox, Mailbox)),
  ),
  declareStatusCall(
    'ntxSendRtData',
    { hMailbox: n.ntxHandle, pMessage: c.named('LPVOID', c.inBuffer('wActualLength')), wActualLength: t.word },
    (kernel, { hMailbox, pMessage, wActualLength }) =>
      objectOf(kernel, hMailbox, DataMailbox).sendFrom(pMessage, wActualLength),
  ),
  declareNtxCall({
    ...counting,
    name: 'ntxReceiveRtData',
    params: { hMailbox: n.ntxHandle, pMessage: t.lpvoid, dwMilliseconds: t.timeout },
    body: (kernel, { hMailbox, pMessage, dwMilliseconds }) =>
      objectOf(kernel, hMailbox, DataMailbox).receiveInto(pMessage, highLevelDeadline(kernel.now, dwMilliseconds)),
  }),
  declareStatusCall(
    'ntxSendRtHandle',
    { hMailbox: n.ntxHandle, hObject: n.ntxHandle, hResponse: n.ntxHandle },
    (kernel, { hMailbox, hObject, hResponse }) =>
      objectOf(kernel, hMailbox, ObjectMailbox).sendHandle(toRtHandle(hObject), toRtHandle(hResponse)),
  ),
  declareNtxHandleCall(
    'ntxReceiveRtHandle',
    { hMailbox: n.ntxHandle, dwMilliseconds: t.timeout, phResponse: c.outRef(n.ntxHandle) },
    function* (kernel, { hMailbox, dwMilliseconds, phResponse }) {
      const mailbox = objectOf(kernel, hMailbox, ObjectMailbox);
      if (phResponse !== 0) kernel.checkAddress(phResponse, 4);
      const { object, response } = yield* mailbox.receive(highLevelDeadline(kernel.now, dwMilliseconds));
      if (phResponse !== 0) kernel.memory.set32(phResponse, toNtxHandle(response));
      return object;
    },
  ),
];

export const declarations: Declarations = [semaphoreCalls, mailboxCalls];
