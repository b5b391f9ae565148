import type { ValuesOf } from '../../calls/c-type';
import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { unsupported } from '../../machine/faults';
import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { Port } from '../ports/port';
import { bindPort, connectPort, createPort, deletePort, detachPort } from '../ports/port-setup';
import { receiveMessage, receiveReply } from '../ports/receive';
import { send, type Part } from '../ports/send';
import * as p from '../ports/types';
import { lpstr } from '../rt/call-forms';
import { checkLocation, declareNtxCall, declareNtxHandleCall, declareStatusCall, objectOf } from './ntx-call';
import * as n from './types';

const NTX_COPY_DATA_BACK = 0x8000;
const PORT_FLAGS = {
  NTX_NO_FRAGMENTATION: p.PORT_FLAGS.NO_FRAGMENTATION,
  NTX_CREATE_UNBOUND: p.PORT_FLAGS.CREATE_UNBOUND,
};

const hPort = n.ntxHandle;
const addressing = { hPort, pAddress: p.lpGenAddr };
const message = {
  ...addressing,
  pControl: c.named('LPBYTE', c.inBuffer('dwControlLength')),
  dwControlLength: t.dword,
  pData: c.named('LPVOID', c.inBuffer('dwDataSize')),
  dwDataSize: t.dword,
};
const mode = { dwTransmissionFlags: c.flags(t.dword, p.SEND_FLAGS) };
const sending = { returns: n.ntxXid, failure: p.BAD_TRANSACTION_ID };
const receiving = { returns: p.dataPointer, failure: p.BAD_POINTER };

function portOf(kernel: Kernel, handle: number): Port {
  return objectOf(kernel, handle, Port);
}

function sendFrom(kernel: Kernel, args: ValuesOf<typeof message & typeof mode>, reply?: Part): Blocking<number> {
  const flags = args.dwTransmissionFlags;
  if (flags & NTX_COPY_DATA_BACK) throw unsupported('Runref does not simulate NTX_COPY_DATA_BACK.');
  const control = { address: args.pControl, size: args.dwControlLength };
  const data = { address: args.pData, size: args.dwDataSize };
  return send(kernel, portOf(kernel, args.hPort), { to: args.pAddress, control, data, flags, reply });
}

/** A sink port's messages have their data in the heaps of the ports that forward to it. */
function releaseData(port: Port, data: number): void {
  const heap = [port, ...port.sources].find(({ heap }) => heap?.owns(data))?.heap;
  if (!heap) throw new Refusal('E_PARAM');
  heap.release(data);
}

export const declarations: Declarations = [
  declareConstants(n.NTX_HEADERS, { ...PORT_FLAGS, NTX_COPY_DATA_BACK }),
  declareNtxHandleCall(
    'ntxCreateRtPort',
    {
      hLoc: n.location,
      pServiceName: lpstr,
      wPortNumber: t.word,
      wMaxTransactions: t.word,
      wFlags: c.flags(t.word, { ...n.NTX_QUEUING, ...PORT_FLAGS }),
      dwHeapSize: t.dword,
    },
    (kernel, args) => {
      checkLocation(args.hLoc);
      const { pServiceName: serviceName, wPortNumber: portId, wMaxTransactions: maxTransactions } = args;
      const request = { serviceName, portId, maxTransactions, flags: args.wFlags, heapSize: args.dwHeapSize };
      return createPort(kernel, request).handle;
    },
  ),
  declareStatusCall('ntxDeleteRtPort', { hPort }, (kernel, args) => deletePort(kernel, portOf(kernel, args.hPort))),
  declareStatusCall('ntxBindRtPort', addressing, (kernel, args) =>
    bindPort(kernel, portOf(kernel, args.hPort), args.pAddress),
  ),
  declareStatusCall('ntxConnectRtPort', addressing, (kernel, args) =>
    connectPort(kernel, portOf(kernel, args.hPort), args.pAddress),
  ),
  declareStatusCall('ntxAttachRtPort', { hPort, hSinkPort: n.ntxHandle }, (kernel, args) =>
    portOf(kernel, args.hPort).attachTo(portOf(kernel, args.hSinkPort)),
  ),
  declareStatusCall('ntxDetachRtPort', { hPort }, (kernel, args) => detachPort(portOf(kernel, args.hPort))),
  declareNtxCall({
    ...sending,
    name: 'ntxSendRtMessage',
    params: { ...message, ...mode },
    body: (kernel, args) => sendFrom(kernel, args),
  }),
  declareNtxCall({
    ...sending,
    name: 'ntxSendRtMessageRSVP',
    params: { ...message, pReply: t.lpvoid, dwReplySize: t.dword, ...mode },
    body: (kernel, args) => sendFrom(kernel, args, { address: args.pReply, size: args.dwReplySize }),
  }),
  declareNtxCall({
    ...receiving,
    name: 'ntxReceiveRtMessage',
    params: { hPort, dwMilliseconds: t.timeout, pReceiveInfo: p.lpReceiveInfo },
    body: (kernel, args) => receiveMessage(kernel, portOf(kernel, args.hPort), args.dwMilliseconds, args.pReceiveInfo),
  }),
  declareNtxCall({
    ...receiving,
    name: 'ntxReceiveRtReply',
    params: { hPort, TransId: n.ntxXid, dwMilliseconds: t.timeout, pReceiveInfo: p.lpReceiveInfo },
    body: (kernel, { hPort: handle, TransId: id, dwMilliseconds: milliseconds, pReceiveInfo: info }) =>
      receiveReply(kernel, portOf(kernel, handle), { id, milliseconds, info }),
  }),
  declareStatusCall('ntxReleaseRtBuffer', { hPort, lpReceiveBuffer: t.lpvoid }, (kernel, args) =>
    releaseData(portOf(kernel, args.hPort), args.lpReceiveBuffer),
  ),
];
