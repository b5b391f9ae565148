// What the rt.h and NTX calls that create, address and delete a port have in common.
import { narrow } from '../../calls/chars';
import type { Kernel } from '../kernel/kernel';
import { Refusal } from '../kernel/status';
import { QUEUING } from '../kernel/types';
import { createHeap } from '../memory/heap';
import { findService } from './loopback';
import { Port } from './port';
import { checkBuffer, readAddress } from './records';
import type { Service } from './service';
import { NAME_BYTES, PORT_FLAGS } from './types';

export interface PortRequest {
  /** A pointer to the name, or 0 for a port that is only a sink. */
  serviceName: number;
  portId: number;
  maxTransactions: number;
  flags: number;
  heapSize: number;
}

const KNOWN_FLAGS = QUEUING.PRIORITY_QUEUING | PORT_FLAGS.NO_FRAGMENTATION | PORT_FLAGS.CREATE_UNBOUND;

/** Reads one character more than a name can have, so that a longer one matches none. */
export function readServiceName({ memory }: Kernel, pointer: number): string {
  checkBuffer(memory, pointer, 1);
  return narrow.readString(memory, pointer, NAME_BYTES + 1);
}

function serviceNamed(kernel: Kernel, pointer: number): Service {
  const name = readServiceName(kernel, pointer);
  if (name.length === 0 || name.length > NAME_BYTES) throw new Refusal('E_PARAM');
  const service = findService(kernel, name);
  if (!service) throw new Refusal('E_CONTEXT');
  return service;
}

export function createPort(kernel: Kernel, request: PortRequest): Port {
  const { serviceName, portId, flags, heapSize } = request;
  if (flags & ~KNOWN_FLAGS) throw new Refusal('E_PARAM');
  const service = serviceName === 0 ? undefined : serviceNamed(kernel, serviceName);
  service?.prepare();
  if (service?.isDeleted) throw new Refusal('E_CONTEXT');
  const maxTransactions = request.maxTransactions || (service?.limits.wMaxTransactionBuffers ?? 0);
  const port = kernel.objects.add(new Port(kernel, service, maxTransactions, flags), kernel.process);
  service?.portHandles.add(port.handle);
  try {
    if (service && !(flags & PORT_FLAGS.CREATE_UNBOUND)) port.bind(service.choosePortId(portId));
    if (heapSize > 0) Object.assign(port, { attachedHeap: createHeap(kernel, heapSize), ownsHeap: true });
    service?.runHandler('pCreatePort', port.handle);
  } catch (error) {
    kernel.objects.delete(port);
    throw error;
  }
  return port;
}

export function deletePort(kernel: Kernel, port: Port): void {
  for (const transaction of [...port.transactions.values()]) {
    port.service?.runHandler('pCancelTransaction', port.handle, transaction.id);
    transaction.abandon('E_EXIST');
  }
  port.service?.runHandler('pDeletePort', port.handle);
  kernel.objects.delete(port);
}

function addressedService({ service, sources }: Port): Service {
  if (!service || sources.size > 0) throw new Refusal('E_STATE');
  if (!service.handlesAddresses) throw new Refusal('E_CONTEXT');
  return service;
}

export function bindPort(kernel: Kernel, port: Port, pointer: number): void {
  const service = addressedService(port);
  if (port.portId !== undefined) throw new Refusal('E_STATE');
  const { wPortID } = readAddress(kernel.memory, pointer);
  service.runHandler('pVerifyAddress', port.handle, pointer);
  port.bind(service.choosePortId(wPortID));
}

export function connectPort(kernel: Kernel, port: Port, pointer: number): void {
  const service = addressedService(port);
  port.checkBound();
  const peer = pointer === 0 ? undefined : readAddress(kernel.memory, pointer);
  if (peer) service.runHandler('pVerifyAddress', port.handle, pointer);
  port.peer = peer;
}

export function detachPort(port: Port): void {
  if (!port.sink) throw new Refusal('E_STATE');
  port.detach();
}
