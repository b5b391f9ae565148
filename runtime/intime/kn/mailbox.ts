import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { byteCount, MessageExchange } from '../kernel/message-exchange';
import { lowLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareVoidCall } from '../rt/call-forms';
import { BAD_KNHANDLE, KN_QUEUING, knHandle, knPointer, knTimeout } from './low-level-objects';
import { lowLevelObject, misuse, place } from './low-level-objects';

const KN_RESERVE_PRIORITY_DATA = 8;
const KN_MAILBOX_SIZE = 64;
const KN_MAILBOX_MSG_OVERHEAD = 8;

class LowLevelMailbox extends MessageExchange<Uint8Array> {
  readonly type = 'low-level mailbox';
  private readonly reservedSlots: number;

  constructor(
    kernel: Kernel,
    readonly messageSize: number,
    private readonly slots: number,
    flags: number,
  ) {
    const byPriority = (flags & KN_QUEUING.KN_PRIORITY_QUEUING) !== 0;
    super(kernel, { byPriority, whenFull: 'E_KN_LIMIT_EXCEEDED', onTimeout: 'E_KN_TIME_OUT' });
    this.reservedSlots = flags & KN_RESERVE_PRIORITY_DATA ? 1 : 0;
  }

  override dispose(): void {
    this.queue.refuseAll('E_KN_NONEXIST');
  }

  protected hasRoom(isUrgent: boolean): boolean {
    return this.messages.length < this.slots - (isUrgent ? 0 : this.reservedSlots);
  }

  protected summarize(message: Uint8Array): string {
    return byteCount(message);
  }
}

function declareSend(name: string, isUrgent: boolean): Declarations[number] {
  return declareBooleanCall({
    name,
    params: { hMailbox: knHandle, lpData: c.named('LPVOID', c.inBuffer('cbBytesSent')), cbBytesSent: t.dword },
    body(kernel, { hMailbox, lpData, cbBytesSent }) {
      const mailbox = lowLevelObject(kernel, hMailbox, LowLevelMailbox);
      if (cbBytesSent > mailbox.messageSize) {
        throw misuse(kernel, `${cbBytesSent} bytes for a mailbox whose messages have at most ${mailbox.messageSize}`);
      }
      mailbox.send(kernel.memory.bytes(lpData, cbBytesSent).slice(), isUrgent);
    },
  });
}

export const declarations: Declarations = [
  declareConstants(t.RT_HEADERS, { KN_RESERVE_PRIORITY_DATA, KN_MAILBOX_SIZE, KN_MAILBOX_MSG_OVERHEAD }),
  declareKernelCall({
    name: 'knCreateRtMailbox',
    headers: t.RT_HEADERS,
    returns: knHandle,
    failure: BAD_KNHANDLE,
    params: {
      lpMailboxArea: knPointer,
      cbMessageSize: t.dword,
      dwQueueLength: t.dword,
      dwKnMailboxFlags: c.flags(t.dword, { ...KN_QUEUING, KN_RESERVE_PRIORITY_DATA }),
    },
    body(kernel, { lpMailboxArea, cbMessageSize, dwQueueLength, dwKnMailboxFlags }) {
      const size = KN_MAILBOX_SIZE + dwQueueLength * (cbMessageSize + KN_MAILBOX_MSG_OVERHEAD);
      const mailbox = new LowLevelMailbox(kernel, cbMessageSize, dwQueueLength, dwKnMailboxFlags);
      return place(kernel, mailbox, lpMailboxArea, size);
    },
  }),
  declareSend('knSendRtData', false),
  declareSend('knSendRtPriorityData', true),
  declareBooleanCall({
    name: 'knWaitForRtData',
    params: {
      hMailbox: knHandle,
      lpData: t.lpvoid,
      lpcbBytesReceived: c.named('LPDWORD', c.outRef(t.dword)),
      dwKernelTicks: knTimeout,
    },
    *body(kernel, { hMailbox, lpData, lpcbBytesReceived, dwKernelTicks }) {
      const mailbox = lowLevelObject(kernel, hMailbox, LowLevelMailbox);
      const message = yield* mailbox.receive(lowLevelDeadline(kernel.now, dwKernelTicks));
      kernel.memory.setBytes(lpData, message);
      kernel.memory.set32(lpcbBytesReceived, message.length);
    },
  }),
  declareVoidCall({
    name: 'knDeleteRtMailbox',
    params: { hMailbox: knHandle },
    body: (kernel, { hMailbox }) => kernel.objects.delete(lowLevelObject(kernel, hMailbox, LowLevelMailbox)),
  }),
];
