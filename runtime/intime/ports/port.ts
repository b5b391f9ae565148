import { load } from '../../calls/c-type';
import type { Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import { Refusal } from '../kernel/status';
import type { RtHeap } from '../memory/heap';
import { queuesByPriority } from '../rt/call-forms';
import { Inbox, type Message } from './inbox';
import { isSameAddress, portAddress } from './records';
import type { Service } from './service';
import type { Transaction } from './transaction';
import { BAD_TRANSACTION_ID, controlBuffer, type Address } from './types';

export class Port extends KernelObject {
  readonly type = 'port';
  readonly inbox: Inbox;
  /** By ID. A request stays here until its response has been received. */
  readonly transactions = new Map<number, Transaction>();
  /** The ports that forward to this one. */
  readonly sources = new Set<Port>();
  sink?: Port;
  /** The peer that it is connected to. */
  peer?: Address;
  /** Undefined until it is bound. */
  portId?: number;
  attachedHeap?: RtHeap;
  /** Whether the heap was created with the port, and so goes with it. */
  ownsHeap = false;
  private lastTransactionId = 0;

  /** @param service Undefined for a port that can only be a sink. */
  constructor(
    kernel: Kernel,
    readonly service: Service | undefined,
    readonly maxTransactions: number,
    readonly flags: number,
  ) {
    super(kernel);
    const byPriority = queuesByPriority(flags);
    this.inbox = new Inbox(kernel, { byPriority, describe: () => `a message at ${this.label}` });
    this.queue = this.inbox.queue;
  }

  override get label(): string {
    return this.name || this.portId === undefined ? super.label : `port ${this.portId} of ${this.service?.label}`;
  }

  get heap(): RtHeap | undefined {
    return this.attachedHeap?.isDeleted ? undefined : this.attachedHeap;
  }

  get localAddress(): Address {
    return this.service?.addressOf(this.portId ?? 0) ?? portAddress(0);
  }

  bind(portId: number): void {
    this.portId = portId;
    this.service?.boundPorts.set(portId, this.handle);
  }

  checkBound(): void {
    if (this.service && this.portId === undefined) throw new Refusal('E_UNBOUND');
  }

  /** A connected port hears only its peer. */
  checkSender(source: Address): void {
    if (this.peer && !isSameAddress(this.peer, source)) throw new Refusal('E_TRANSMISSION');
  }

  nextTransactionId(): number {
    do this.lastTransactionId = (this.lastTransactionId % (BAD_TRANSACTION_ID - 1)) + 1;
    while (this.transactions.has(this.lastTransactionId));
    return this.lastTransactionId;
  }

  /** The request with this ID, if it has no response yet and was sent to `responder`. */
  awaitedRequest(id: number, responder?: Address): Transaction | undefined {
    const request = this.transactions.get(id);
    if (!request?.isRequest || !request.isOpen) return undefined;
    return responder && request.destination && !isSameAddress(responder, request.destination) ? undefined : request;
  }

  /** Takes in a simple message, or a request if the control buffer has a transaction ID. */
  deliver(service: Service, buffer: number): void {
    const { pData, wLocalTransID, SourceAddress } = load(this.kernel.memory, controlBuffer, buffer);
    if (pData !== 0 && !this.heap?.owns(pData)) throw new Refusal('E_NO_LOCAL_BUFFER');
    this.checkSender(SourceAddress);
    const kind = wLocalTransID === 0 ? 'NORMAL_MESSAGE' : 'REQUEST_MESSAGE';
    const data = this.heap && { heap: this.heap, address: pData };
    this.enqueue({ kind, service, buffer, port: this, data });
  }

  enqueue(message: Message): void {
    (this.sink ?? this).inbox.put(message);
  }

  attachTo(sink: Port): void {
    const [sibling] = sink.sources;
    const sinkService = sink.service ?? sibling?.service ?? this.service;
    if (!this.service || sinkService !== this.service) throw new Refusal('E_TYPE');
    if (this.sink || sink.sink || sink === this || this.sources.size > 0) throw new Refusal('E_STATE');
    this.sink = sink;
    sink.sources.add(this);
  }

  detach(): void {
    this.sink?.sources.delete(this);
    this.sink = undefined;
  }

  override describe(): Record<string, string> {
    return {
      messages: String(this.inbox.length),
      ...(this.service ? { transactions: `${this.transactions.size} of ${this.maxTransactions}` } : {}),
      ...(this.sink && { 'forwards to': this.sink.label }),
      ...(this.peer && { 'connected to': `port ${this.peer.wPortID}` }),
      ...(this.heap && { heap: this.heap.label }),
    };
  }

  override dispose(): void {
    super.dispose();
    for (const transaction of [...this.transactions.values()]) transaction.abandon('E_EXIST');
    this.inbox.dropAll();
    for (const port of [this, ...this.sources]) port.detach();
    this.service?.portHandles.delete(this.handle);
    if (this.portId !== undefined) this.service?.boundPorts.delete(this.portId);
    if (this.ownsHeap && this.heap) this.kernel.objects.delete(this.heap);
  }
}
