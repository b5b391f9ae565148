import { declareConstants, declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import { BaseObject } from '../kernel/base-object';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { byteCount, MessageExchange } from '../kernel/message-exchange';
import { Refusal } from '../kernel/status';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareHandleCall, queuesByPriority } from './call-forms';
import { Semaphore } from './semaphore';

const headers = t.RT_HEADERS;
const KINDS = { OBJECT_MAILBOX: 0, DATA_MAILBOX: 0x20 };
export const MAX_MESSAGE_BYTES = 128;
/** Stands for the memory that a real queue grows into. */
const MAX_QUEUED = 10_000;

export abstract class Mailbox<Message = unknown> extends MessageExchange<Message> {
  constructor(kernel: Kernel, byPriority: boolean) {
    super(kernel, { byPriority, whenFull: 'E_MEM', onTimeout: 'E_TIME' });
  }

  protected hasRoom(): boolean {
    return this.messages.length < MAX_QUEUED;
  }
}

export class DataMailbox extends Mailbox<Uint8Array> {
  readonly type = 'data mailbox';

  sendFrom(address: number, length: number): void {
    if (length > MAX_MESSAGE_BYTES) throw new Refusal('E_LIMIT');
    this.kernel.checkAddress(address, length);
    this.send(this.kernel.memory.bytes(address, length).slice());
  }

  /** Returns the message's length. */
  *receiveInto(address: number, deadline: number): Blocking<number> {
    this.kernel.checkAddress(address, MAX_MESSAGE_BYTES);
    const message = yield* this.receive(deadline);
    this.kernel.memory.setBytes(address, message);
    return message.length;
  }

  protected summarize(message: Uint8Array): string {
    return byteCount(message);
  }
}

export interface HandleMessage {
  object: number;
  response: number;
}

export class ObjectMailbox extends Mailbox<HandleMessage> {
  readonly type = 'object mailbox';

  sendHandle(object: number, response: number): void {
    const { objects } = this.kernel;
    objects.get(object, BaseObject);
    if (response !== t.NULL_RTHANDLE) {
      const exchange = objects.get(response, BaseObject);
      if (!(exchange instanceof Mailbox || exchange instanceof Semaphore)) throw new Refusal('E_TYPE');
    }
    this.send({ object, response });
  }

  protected summarize({ object }: HandleMessage): string {
    return this.kernel.objects.find(object)?.label ?? 'a deleted object';
  }
}

export function createMailbox(kernel: Kernel, flags: number): DataMailbox | ObjectMailbox {
  const Kind = flags & KINDS.DATA_MAILBOX ? DataMailbox : ObjectMailbox;
  return kernel.objects.add(new Kind(kernel, queuesByPriority(flags)), kernel.process);
}

export const declarations: Declarations = [
  declareConstants(headers, KINDS),
  declareMacro({ name: 'MAILBOX_DEPTH', headers, definition: '#define MAILBOX_DEPTH(n) (((n) / 2) & 0x1E)' }),
  declareHandleCall({
    name: 'CreateRtMailbox',
    params: { wMailboxFlags: c.flags(t.word, { ...KINDS, PRIORITY_QUEUING: t.QUEUING.PRIORITY_QUEUING }) },
    body: (kernel, { wMailboxFlags }) => createMailbox(kernel, wMailboxFlags).handle,
  }),
  declareBooleanCall({
    name: 'DeleteRtMailbox',
    params: { hMailbox: t.rtHandle },
    body: (kernel, { hMailbox }) => kernel.objects.delete(kernel.objects.get(hMailbox, Mailbox)),
  }),
  declareBooleanCall({
    name: 'SendRtData',
    params: { hMailbox: t.rtHandle, lpData: c.named('LPVOID', c.inBuffer('cbBytesSent')), cbBytesSent: t.word },
    body: (kernel, { hMailbox, lpData, cbBytesSent }) =>
      kernel.objects.get(hMailbox, DataMailbox).sendFrom(lpData, cbBytesSent),
  }),
  declareKernelCall({
    name: 'ReceiveRtData',
    headers,
    returns: t.word,
    failure: 0,
    params: { hMailbox: t.rtHandle, lpData: t.lpvoid, dwMilliseconds: t.timeout },
    body: (kernel, { hMailbox, lpData, dwMilliseconds }) =>
      kernel.objects.get(hMailbox, DataMailbox).receiveInto(lpData, highLevelDeadline(kernel.now, dwMilliseconds)),
  }),
  declareBooleanCall({
    name: 'SendRtHandle',
    params: { hMailbox: t.rtHandle, hObject: t.rtHandle, hResponse: t.rtHandle },
    body: (kernel, { hMailbox, hObject, hResponse }) =>
      kernel.objects.get(hMailbox, ObjectMailbox).sendHandle(hObject, hResponse),
  }),
  declareHandleCall({
    name: 'ReceiveRtHandle',
    params: {
      hMailbox: t.rtHandle,
      dwMilliseconds: t.timeout,
      lphResponse: c.named('LPRTHANDLE', c.outRef(t.rtHandle)),
    },
    *body(kernel, { hMailbox, dwMilliseconds, lphResponse }) {
      const mailbox = kernel.objects.get(hMailbox, ObjectMailbox);
      if (lphResponse !== 0) kernel.checkAddress(lphResponse, 2);
      const { object, response } = yield* mailbox.receive(highLevelDeadline(kernel.now, dwMilliseconds));
      if (lphResponse !== 0) kernel.memory.set16(lphResponse, response);
      return object;
    },
  }),
];
