import type { Blocking } from '../../machine/thread';
import { kernelState, type Kernel } from '../kernel/kernel';
import { Refusal, type StatusName } from '../kernel/status';
import { WaitQueue } from '../kernel/wait-queue';
import { Inbox, type Message } from './inbox';
import { serviceRefusal, update } from './records';
import type { Endpoint, Service } from './service';
import { BAD_TRANSACTION_ID, controlBuffer, SEND_FLAGS, type Address } from './types';

export interface TransactionOptions {
  flags: number;
  isRequest: boolean;
  destination?: Address;
}

/** What a transaction needs from the port that sends it. */
interface SendingPort extends Endpoint {
  readonly maxTransactions: number;
  readonly transactions: Map<number, Transaction>;
  nextTransactionId(): number;
  enqueue(message: Message): void;
}

/** The transactions that a service still has, by the address of their `TRANSACTION`. */
export const openTransactions = kernelState(() => new Map<number, Transaction>());

/** One send, from the call until the transmission ends or, for a request, until the response is received. */
export class Transaction {
  readonly id: number;
  /** Its `TRANSACTION`. */
  readonly address: number;
  readonly isRequest: boolean;
  readonly destination?: Address;
  /** The outgoing control buffer; 0 once the transmission has ended. */
  outBuffer: number;
  /** Whether the service still has the `TRANSACTION`. */
  isOpen = true;
  private readonly flags: number;
  private sendStatus = 0;
  private readonly sender: WaitQueue<undefined>;
  private readonly inbox: Inbox;

  constructor(
    private readonly kernel: Kernel,
    readonly service: Service,
    readonly port: SendingPort,
    options: TransactionOptions,
  ) {
    ({ flags: this.flags, isRequest: this.isRequest, destination: this.destination } = options);
    const room = Math.min(port.maxTransactions, BAD_TRANSACTION_ID - 1);
    if (port.transactions.size >= room) throw new Refusal('E_TRANS_LIMIT');
    this.address = service.transactionBuffers.take('E_TRANS_LIMIT');
    try {
      this.outBuffer = service.controlBuffers.take('E_RESOURCE_LIMIT');
    } catch (error) {
      service.transactionBuffers.release(this.address);
      throw error;
    }
    this.id = port.nextTransactionId();
    port.transactions.set(this.id, this);
    openTransactions(kernel).set(this.address, this);
    const waitFor = (what: string) => ({
      byPriority: false,
      describe: () => `${what} transaction ${this.id} at ${port.label}`,
    });
    this.sender = new WaitQueue(kernel, waitFor('the service to send'));
    this.inbox = new Inbox(kernel, waitFor('the response to'));
  }

  get isAsynchronous(): boolean {
    return (this.flags & SEND_FLAGS.ASYNC_MODE) !== 0;
  }

  /** Whether its response waits for `ReceiveRtReply`, and not in the port's queue. */
  get keepsResponse(): boolean {
    return this.isRequest && !(this.flags & SEND_FLAGS.USE_RECEIVE);
  }

  /** Refuses if the transmission fails. */
  *awaitSent(): Blocking<void> {
    if (this.outBuffer !== 0) yield* this.sender.wait(undefined, Infinity);
    if (this.sendStatus !== 0) throw serviceRefusal(this.sendStatus);
  }

  /** Ends the transmission. A request that got through stays open for its response. */
  endSend(status: number): void {
    const buffer = this.outBuffer;
    if (buffer === 0) return;
    this.outBuffer = 0;
    this.sendStatus = status;
    for (const waiter of this.sender.waiters) this.sender.serve(waiter);
    const isOver = status !== 0 || !this.isRequest;
    if (this.isAsynchronous && (status !== 0 || this.flags & SEND_FLAGS.NOTIFY_ALWAYS)) {
      update(this.kernel.memory, controlBuffer, buffer, { wMsgStatus: status });
      const message = this.message('STATUS_MESSAGE', buffer);
      if (isOver) this.conclude(message);
      else this.port.enqueue(message);
    } else {
      this.service.controlBuffers.release(buffer);
      if (isOver) this.abandon('E_TRANS_ID');
    }
  }

  respond(buffer: number): void {
    this.endSend(0);
    update(this.kernel.memory, controlBuffer, buffer, { wLocalTransID: this.id });
    this.conclude(this.message('RESPONSE_MESSAGE', buffer));
  }

  *takeResponse(deadline: number): Blocking<Message> {
    const message = yield* this.inbox.take(deadline);
    this.abandon('E_TRANS_ID');
    return message;
  }

  /** Frees all that it holds. Threads that wait for it get the status. */
  abandon(status: StatusName): void {
    this.close();
    if (this.outBuffer !== 0) this.service.controlBuffers.release(this.outBuffer);
    this.outBuffer = 0;
    this.inbox.dropAll();
    this.inbox.queue.refuseAll(status);
    this.sender.refuseAll(status);
    this.port.transactions.delete(this.id);
  }

  private message(kind: Message['kind'], buffer: number): Message {
    return { kind, service: this.service, buffer, port: this.port };
  }

  private conclude(message: Message): void {
    this.close();
    if (this.keepsResponse) return this.inbox.put(message);
    this.port.transactions.delete(this.id);
    this.port.enqueue(message);
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    openTransactions(this.kernel).delete(this.address);
    this.service.transactionBuffers.release(this.address);
  }
}
