import type { ValuesOf } from '../../calls/c-type';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import * as t from '../kernel/types';
import { booleanCalls, portOf } from './port-call';
import { receiveMessage, receiveReply } from './receive';
import { cancelTransaction, send, type Send } from './send';
import {
  BAD_POINTER,
  BAD_TRANSACTION_ID,
  dataPointer,
  lpGenAddr,
  lpReceiveInfo,
  sendFlags,
  transactionId,
} from './types';

const headers = t.RT_HEADERS;
const sending = { headers, returns: transactionId, failure: BAD_TRANSACTION_ID };
const receiving = { headers, returns: dataPointer, failure: BAD_POINTER };

const route = { hPort: t.rtHandle, lpAddress: lpGenAddr };
const parts = {
  lpControl: c.named('LPBYTE', c.inBuffer('wControlLength')),
  wControlLength: t.word,
  lpData: c.named('LPVOID', c.inBuffer('dwDataSize')),
  dwDataSize: t.dword,
};
const mode = { wTransmissionFlags: sendFlags };
const sendParams = { ...route, ...parts, ...mode };

function sendFrom(kernel: Kernel, args: ValuesOf<typeof sendParams>, extra: Partial<Send> = {}): Blocking<number> {
  return send(kernel, portOf(kernel, args.hPort), {
    to: args.lpAddress,
    control: { address: args.lpControl, size: args.wControlLength },
    data: { address: args.lpData, size: args.dwDataSize },
    flags: args.wTransmissionFlags,
    ...extra,
  });
}

export const declarations: Declarations = [
  declareKernelCall({
    ...sending,
    name: 'SendRtMessage',
    params: sendParams,
    body: (kernel, args) => sendFrom(kernel, args),
  }),
  declareKernelCall({
    ...sending,
    name: 'SendRtMessageRSVP',
    params: { ...route, ...parts, lpReply: t.lpvoid, dwReplySize: t.dword, ...mode },
    body: (kernel, args) => sendFrom(kernel, args, { reply: { address: args.lpReply, size: args.dwReplySize } }),
  }),
  declareKernelCall({
    name: 'SendRtReply',
    headers,
    returns: t.boolean,
    failure: 0,
    params: { ...route, wTransID: t.word, ...parts, ...mode },
    *body(kernel, args) {
      yield* sendFrom(kernel, args, { answers: args.wTransID });
      return 1;
    },
  }),
  declareKernelCall({
    ...receiving,
    name: 'ReceiveRtMessage',
    params: { hPort: t.rtHandle, dwMilliseconds: t.timeout, lpReceiveInfo },
    body: (kernel, args) => receiveMessage(kernel, portOf(kernel, args.hPort), args.dwMilliseconds, args.lpReceiveInfo),
  }),
  declareKernelCall({
    ...receiving,
    name: 'ReceiveRtReply',
    params: { hPort: t.rtHandle, wTransID: t.word, dwMilliseconds: t.timeout, lpReplyInfo: lpReceiveInfo },
    body: (kernel, { hPort, wTransID: id, dwMilliseconds: milliseconds, lpReplyInfo: info }) =>
      receiveReply(kernel, portOf(kernel, hPort), { id, milliseconds, info }),
  }),
  booleanCalls(headers)('CancelRtTransaction', { hPort: t.rtHandle, wTransID: t.word }, (kernel, { hPort, wTransID }) =>
    cancelTransaction(portOf(kernel, hPort), wTransID),
  ),
];
