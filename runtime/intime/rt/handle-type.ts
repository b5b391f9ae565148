import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { BaseObject } from '../kernel/base-object';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import * as t from '../kernel/types';

/** Up to `SERVICE_TYPE` these are the numbers of `<ntx.h>`. The rest are the simulator's choice. */
export const HANDLE_TYPES = {
  PROCESS_TYPE: 1,
  THREAD_TYPE: 2,
  MAILBOX_TYPE: 3,
  SEMAPHORE_TYPE: 4,
  REGION_TYPE: 5,
  SEGMENT_TYPE: 6,
  EXTENSION_TYPE: 7,
  PORT_TYPE: 9,
  HEAP_TYPE: 10,
  SERVICE_TYPE: 11,
  ALARM_TYPE: 12,
  QUEUE_TYPE: 13,
  INVALID_TYPE: 0xffff,
};
const SUBTYPES = { OBJECT_MAILBOX_SUBTYPE: 1, DATA_MAILBOX_SUBTYPE: 2 };

/** By `BaseObject.type`. */
const TYPE_OF: Record<string, number> = {
  process: HANDLE_TYPES.PROCESS_TYPE,
  thread: HANDLE_TYPES.THREAD_TYPE,
  'data mailbox': HANDLE_TYPES.MAILBOX_TYPE,
  'object mailbox': HANDLE_TYPES.MAILBOX_TYPE,
  semaphore: HANDLE_TYPES.SEMAPHORE_TYPE,
  region: HANDLE_TYPES.REGION_TYPE,
  'shared memory': HANDLE_TYPES.SEGMENT_TYPE,
  port: HANDLE_TYPES.PORT_TYPE,
  heap: HANDLE_TYPES.HEAP_TYPE,
  service: HANDLE_TYPES.SERVICE_TYPE,
  alarm: HANDLE_TYPES.ALARM_TYPE,
};
const SUBTYPE_OF: Record<string, number> = {
  'object mailbox': SUBTYPES.OBJECT_MAILBOX_SUBTYPE,
  'data mailbox': SUBTYPES.DATA_MAILBOX_SUBTYPE,
};

export function handleTypeOf(kernel: Kernel, handle: number): number {
  return TYPE_OF[kernel.objects.get(handle, BaseObject).type] ?? HANDLE_TYPES.EXTENSION_TYPE;
}

const common = { headers: t.RT_HEADERS, returns: c.oneOf(t.word, HANDLE_TYPES), failure: HANDLE_TYPES.INVALID_TYPE };

export const declarations: Declarations = [
  declareConstants(t.RT_HEADERS, { ...HANDLE_TYPES, ...SUBTYPES }),
  declareKernelCall({
    ...common,
    name: 'GetRtHandleType',
    params: { hObject: t.rtHandle },
    body: (kernel, { hObject }) => handleTypeOf(kernel, hObject),
  }),
  declareKernelCall({
    ...common,
    name: 'GetRtHandleTypeEx',
    params: { hObject: t.rtHandle, pSubType: c.named('LPWORD', c.outRef(c.oneOf(t.word, SUBTYPES))) },
    body(kernel, { hObject, pSubType }) {
      const { type } = kernel.objects.get(hObject, BaseObject);
      kernel.checkAddress(pSubType, 2);
      kernel.memory.set16(pSubType, SUBTYPE_OF[type] ?? 0);
      return handleTypeOf(kernel, hObject);
    },
  }),
];
