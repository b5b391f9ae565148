import type { CType } from '../../calls/c-type';
import { declareConstants, declareIncludes, declareStruct } from '../../calls/declare';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { castToPointer } from '../../machine/data-model';
import { STATUS_VALUES } from '../kernel/status';
import { byte, dword, lpvoid, QUEUING, rtHandle, RT_HEADERS, word } from '../kernel/types';
import { declarePointerType } from '../rt/call-forms';

export const SERVICE_HEADERS = ['rtserv.h'];
const BOTH_SIDES = [...RT_HEADERS, 'ntx.h'];

export const BAD_POINTER = castToPointer(-1);
export const BAD_TRANSACTION_ID = 0xffff;
export const BUFFER_TYPE_MASK = 0xf;
export const PORT_FLAGS = { NO_FRAGMENTATION: 2, CREATE_UNBOUND: 4 };
export const MESSAGE_KINDS = { NORMAL_MESSAGE: 0, STATUS_MESSAGE: 0x10, REQUEST_MESSAGE: 0x20, RESPONSE_MESSAGE: 0x40 };
// TenAsys does not publish the values of NOTIFY_ALWAYS, FL_LATE_INIT or the RSVP bit of a transaction's state.
export const SEND_FLAGS = { SYNC_MODE: 0, ASYNC_MODE: 0x10, USE_RECEIVE: 0x100, NOTIFY_ALWAYS: 0x200 };
export const FL_LATE_INIT = 1;
export const RUNREF_STATE_RSVP = 1;

export const portFlags = c.flags(word, { ...QUEUING, ...PORT_FLAGS });
export const sendFlags = c.flags(word, SEND_FLAGS);
export const statusWord = c.oneOf(word, STATUS_VALUES);
export const transactionId = c.oneOf(word, { BAD_TRANSACTION_ID });
export const dataPointer = c.pointer('LPVOID', (_, address) => (address === BAD_POINTER ? 'BAD_POINTER' : undefined));
export const lpServiceDesc = c.pointer('LPSERVICEDESC');
export const lpControlBuffer = c.pointer('LPCONTROLBUFFER');
export const lpTransaction = c.pointer('LPTRANSACTION');

export const ADDRESS_BYTES = 28;
export const NAME_BYTES = 14;
export const genAddr = c.struct('GENADDR', {
  byAddressLen: byte,
  byNotUsed: byte,
  wPortID: word,
  Address: c.array(byte, ADDRESS_BYTES),
});
export type Address = NonNullable<typeof genAddr.value>;
export const lpGenAddr = c.named('LPGENADDR', c.inRef(genAddr));

export const receiveInfo = c.struct('RECEIVEINFO', {
  wFlags: c.oneOf(word, MESSAGE_KINDS),
  wStatus: statusWord,
  wTransID: word,
  dwDataSize: dword,
  pData: lpvoid,
  _reserved: word,
  hForwPort: rtHandle,
  LocalAddress: genAddr,
  RemoteAddress: genAddr,
  wControlMsgLength: word,
  byControlMessage: c.array(byte, 1),
});
export const lpReceiveInfo = c.named('LPRECEIVEINFO', c.outRef(receiveInfo));

export const portInfo = c.struct('PORTINFO', {
  wPortID: word,
  byType: byte,
  _reserved_a: byte,
  wNumTransactions: word,
  wControlMsgSize: word,
  hService: rtHandle,
  hSinkPort: rtHandle,
  _reserved_b: dword,
  hHeap: rtHandle,
  wFlags: word,
  LocalAddress: genAddr,
  RemoteAddress: genAddr,
  cName: c.array(c.char, NAME_BYTES),
});

export const serviceAttributes = c.struct('SERVICEATTRIBUTES', { wOpCode: word, wLength: word });

export const controlBuffer = c.struct('CONTROLBUFFER', {
  pLink: lpvoid,
  _reserved_1: word,
  hPort: rtHandle,
  wLocalTransID: word,
  pData: c.pointer('PVOID'),
  _reserved_2: word,
  cbDataLength: dword,
  wFlags: word,
  wMsgStatus: word,
  SourceAddress: genAddr,
  byControlMsg: c.array(byte, 1),
});

export const transactionBuffer = c.struct('TRANSACTION', {
  lpOutQlink: lpvoid,
  _reserved_1: word,
  lpInQLink: lpvoid,
  _reserved_2: word,
  byTransCntr: byte,
  byTransID: byte,
  _reserved: word,
  wFlags: word,
  wState: word,
  hPort: rtHandle,
  hThread: rtHandle,
  lpMsg: lpvoid,
  _reserved_3: word,
  wSendStatus: word,
  lpInControlMsg: lpControlBuffer,
  _reserved_4: word,
  lpOutControlMsg: lpControlBuffer,
  _reserved_5: word,
  cbDataLength: dword,
  lpData: lpvoid,
  _reserved_6: word,
  cbRSVPLength: dword,
  lpRSVPData: lpvoid,
  _reserved_7: word,
  lpOrgRSVPData: lpvoid,
  _reserved_8: word,
  dwFragOffset: dword,
  wFragBlock: word,
  RemoteHost: genAddr,
});

const handler = c.callback('LPPROC');
export const serviceDesc = c.struct('SERVICEDESC', {
  cName: c.array(c.char, NAME_BYTES),
  wServiceFlags: word,
  wPortCreationMask: word,
  wAddressSize: word,
  wControlMessageSize: word,
  wMaxTransactionBuffers: word,
  wMaxControlBuffers: word,
  wPortTableSize: word,
  wNullPortID: word,
  wFirstValidPortID: word,
  wLastValidPortID: word,
  wFirstAllocPortID: word,
  wLastAllocPortID: word,
  pInitialize: handler,
  _reserved_1: word,
  pGetAttributes: handler,
  _reserved_2: word,
  pSetAttributes: handler,
  _reserved_3: word,
  pCreatePort: handler,
  _reserved_4: word,
  pDeletePort: handler,
  _reserved_5: word,
  pVerifyAddress: handler,
  _reserved_6: word,
  pSendMessage: handler,
  _reserved_7: word,
  pGetFragment: handler,
  _reserved_8: word,
  pCancelTransaction: handler,
  _reserved_9: word,
  pUpdateReceiveInfo: handler,
  _reserved_10: word,
  pFinish: handler,
  _reserved_11: word,
  pService: handler,
  _reserved_12: word,
  dwServiceThreadStackSize: dword,
  _reserved_13: word,
  hServiceObject: rtHandle,
  LocalAddress: genAddr,
  _reserved_14: c.array(lpvoid, 14),
  wExtraSize: word,
});
export type ServiceDesc = NonNullable<typeof serviceDesc.value>;

function declareWithPointer(headers: string[], type: CType): Declarations {
  return [declareStruct(headers, type), { ...declarePointerType(type.spelling), headers }];
}

export const declarations: Declarations = [
  declareIncludes('rtserv.h', RT_HEADERS),
  declareConstants(BOTH_SIDES, {
    ...PORT_FLAGS,
    ...MESSAGE_KINDS,
    ...SEND_FLAGS,
    USE_RECEIVE_REPLY: 0,
    MESSAGE_TYPE_MASK: 0xf0,
    BUFFER_TYPE_MASK,
    CONTIGUOUS_BUFFER: 0,
    DATA_LIST_BUFFER: 2,
    PHYS_ADDRESS: 8,
    PHYS_LIST: 10,
    BAD_TRANSACTION_ID,
    BAD_POINTER: '((LPVOID)-1)',
  }),
  declareConstants(RT_HEADERS, { FL_LATE_INIT }),
  declareConstants(SERVICE_HEADERS, { E_TRANSMIT_NOT_COMPLETE: 'E_SEND_NOT_COMPLETE' }),
  declareConstants(['runref.h'], { RUNREF_STATE_RSVP }),
  [genAddr, receiveInfo, portInfo, serviceAttributes].map((type) => declareWithPointer(BOTH_SIDES, type)),
  declareWithPointer(RT_HEADERS, serviceDesc),
  [controlBuffer, transactionBuffer].map((type) => declareWithPointer(SERVICE_HEADERS, type)),
];
