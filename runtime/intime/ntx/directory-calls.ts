import { declareAlias, declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { BaseObject } from '../kernel/base-object';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import type { ObjectDirectory } from '../kernel/object-directory';
import { RtProcess } from '../kernel/rt-process';
import { Refusal } from '../kernel/status';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { lpstr, readText } from '../rt/call-forms';
import { handleTypeOf, HANDLE_TYPES } from '../rt/handle-type';
import { checkLocation, declareNtxCall, declareNtxHandleCall, declareStatusCall } from './ntx-call';
import { NODE, objectOf, toRtHandle } from './ntx-call';
import * as n from './types';

const NODE_NAME = 'NodeA';
const TYPES = {
  NTX_TYPE_RT_PROCESS: HANDLE_TYPES.PROCESS_TYPE,
  NTX_TYPE_RT_THREAD: HANDLE_TYPES.THREAD_TYPE,
  NTX_TYPE_MAILBOX: HANDLE_TYPES.MAILBOX_TYPE,
  NTX_TYPE_RT_SEMAPHORE: HANDLE_TYPES.SEMAPHORE_TYPE,
  NTX_TYPE_REGION: HANDLE_TYPES.REGION_TYPE,
  NTX_TYPE_RT_SHARED_MEMORY: HANDLE_TYPES.SEGMENT_TYPE,
  NTX_TYPE_EXTENSION: HANDLE_TYPES.EXTENSION_TYPE,
  NTX_TYPE_PORT: HANDLE_TYPES.PORT_TYPE,
  NTX_TYPE_HEAP: HANDLE_TYPES.HEAP_TYPE,
  NTX_TYPE_SERVICE: HANDLE_TYPES.SERVICE_TYPE,
};
const entry = { hRtProcess: n.ntxHandle, hRtObject: n.ntxHandle, lpszName: lpstr };

function directoryOf(kernel: Kernel, process: number): ObjectDirectory {
  return objectOf(kernel, process, RtProcess).directory;
}

const lookup = declareNtxHandleCall(
  'ntxLookupNtxhandle',
  { hRtProcess: n.ntxHandle, lpszName: lpstr, dwMilliseconds: t.timeout },
  (kernel, { hRtProcess, lpszName, dwMilliseconds }) =>
    directoryOf(kernel, hRtProcess).lookup(readText(kernel, lpszName), highLevelDeadline(kernel.now, dwMilliseconds)),
);

export const declarations: Declarations = [
  declareConstants(n.NTX_HEADERS, { ...TYPES, NTX_TYPE_POOL: TYPES.NTX_TYPE_HEAP }),
  declareKernelCall({
    name: 'ntxGetLocationByName',
    headers: n.NTX_HEADERS,
    returns: n.location,
    failure: n.NTX_UNDEFINED_LOCATION,
    params: { LocationName: c.named('LPCSTR', lpstr) },
    body(kernel, { LocationName }) {
      if (readText(kernel, LocationName) !== NODE_NAME) throw new Refusal('E_LOCATION');
      return NODE;
    },
  }),
  declareStatusCall('ntxGetRtStatus', { hLoc: n.location }, (_, { hLoc }) => checkLocation(hLoc)),
  declareNtxHandleCall('ntxGetRootRtProcess', { hLoc: n.location }, (kernel, { hLoc }) => {
    checkLocation(hLoc);
    return kernel.rootProcess.handle;
  }),
  lookup,
  declareAlias(lookup, 'ntxLookupNtxHandle'),
  declareStatusCall('ntxCatalogNtxHandle', entry, (kernel, { hRtProcess, hRtObject, lpszName }) =>
    directoryOf(kernel, hRtProcess).catalog(readText(kernel, lpszName), toRtHandle(hRtObject)),
  ),
  declareStatusCall('ntxUncatalogNtxHandle', entry, (kernel, { hRtProcess, lpszName }) =>
    directoryOf(kernel, hRtProcess).uncatalog(readText(kernel, lpszName)),
  ),
  declareNtxHandleCall(
    'ntxImportRtHandle',
    { IncomingObject: t.rtHandle, hObjectSource: n.ntxHandle },
    (kernel, { IncomingObject, hObjectSource }) => {
      objectOf(kernel, hObjectSource, BaseObject);
      return kernel.objects.get(IncomingObject, BaseObject).handle;
    },
  ),
  declareNtxCall({
    name: 'ntxGetType',
    returns: c.oneOf(t.word, { ...TYPES, NTX_ERROR: n.NTX_ERROR }),
    failure: n.NTX_ERROR,
    params: { hObject: n.ntxHandle },
    body: (kernel, { hObject }) => handleTypeOf(kernel, toRtHandle(hObject)),
  }),
];
