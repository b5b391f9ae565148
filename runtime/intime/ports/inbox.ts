import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { WaitQueue, type QueueOptions } from '../kernel/wait-queue';
import type { RtHeap } from '../memory/heap';
import type { Endpoint, Service } from './service';
import type { MESSAGE_KINDS } from './types';

/** A delivered message. It keeps its control buffer until it is received or dropped. */
export interface Message {
  kind: keyof typeof MESSAGE_KINDS;
  service: Service;
  buffer: number;
  /** Where it arrived, before any forwarding. */
  port: Endpoint;
  /** Its data part, if that is a heap's buffer. */
  data?: { heap: RtHeap; address: number };
}

const KIND_WORDS: Record<Message['kind'], string> = {
  NORMAL_MESSAGE: 'message',
  STATUS_MESSAGE: 'status message',
  REQUEST_MESSAGE: 'request',
  RESPONSE_MESSAGE: 'response',
};

function drop({ service, buffer, data }: Message): void {
  if (data?.heap.owns(data.address)) data.heap.release(data.address);
  service.controlBuffers.release(buffer);
}

/** Where messages and the threads that want them meet: at a port, or at one transaction. */
export class Inbox {
  readonly queue: WaitQueue<{ message?: Message }>;
  private readonly messages: Message[] = [];
  private readonly tickets = new WeakMap<Message, number | undefined>();

  constructor(
    private readonly kernel: Kernel,
    options: QueueOptions,
  ) {
    this.queue = new WaitQueue(kernel, options);
  }

  get length(): number {
    // A sink port can outlive a service, whose messages are then dropped.
    while (this.messages[0]?.service.isDeleted) this.messages.splice(0, 1).forEach(drop);
    return this.messages.length;
  }

  put(message: Message): void {
    const { kernel, queue } = this;
    const { head } = queue;
    const label = `${KIND_WORDS[message.kind]} to ${message.port.label}`;
    const from = kernel.isInHandler ? undefined : kernel.thread.thread.id;
    const ticket = head ? undefined : kernel.timeline.newTicket();
    this.tickets.set(message, ticket);
    kernel.timeline.mark({ kind: 'message', label, from, to: head?.thread.thread.id, ticket });
    if (head) {
      head.request.message = message;
      queue.serve(head);
    } else {
      this.messages.push(message);
    }
  }

  *take(deadline: number): Blocking<Message> {
    const request = { message: this.length > 0 ? this.messages.shift() : undefined };
    if (request.message) this.markReceipt(request.message);
    while (!request.message) yield* this.queue.wait(request, deadline);
    return request.message;
  }

  dropAll(): void {
    this.messages.splice(0).forEach(drop);
  }

  private markReceipt(message: Message): void {
    const { timeline, thread } = this.kernel;
    const label = `${KIND_WORDS[message.kind]} from ${message.port.label}`;
    timeline.mark({ kind: 'message', label, to: thread.thread.id, ticket: this.tickets.get(message) });
  }
}
