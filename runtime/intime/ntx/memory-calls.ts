import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { kernelState, type Kernel } from '../kernel/kernel';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { addressSpaceOf } from '../memory/address-space';
import { PAGE_SIZE } from '../memory/physical-memory';
import { SharedMemory } from '../memory/shared-memory';
import { declareNtxCall, declareStatusCall, objectOf } from './ntx-call';
import * as n from './types';
import { windowsProcess } from './windows-side';

const MAP_FLAGS = { NTX_MAP_WRITE: 4, NTX_MAP_UNALIGNED: 0x10000 };
const mapping = { returns: t.lpvoid, failure: 0 };
const mappedMemory = kernelState(() => new Set<SharedMemory>());

/** Mapping again gives the same view, which one unmap ends. */
function map(kernel: Kernel, handle: number, flags: number): number {
  const shared = objectOf(kernel, handle, SharedMemory);
  const { address, size } = shared;
  const isAligned = address % PAGE_SIZE === 0 && size % PAGE_SIZE === 0;
  if (!isAligned && !(flags & MAP_FLAGS.NTX_MAP_UNALIGNED)) throw new Refusal('E_ALIGNMENT');
  if (!mappedMemory(kernel).has(shared)) addressSpaceOf(kernel, windowsProcess(kernel)).map(address, size);
  mappedMemory(kernel).add(shared);
  return address;
}

export const declarations: Declarations = [
  declareConstants(n.NTX_HEADERS, MAP_FLAGS),
  declareNtxCall({
    ...mapping,
    name: 'ntxMapRtSharedMemory',
    params: { hSegment: n.ntxHandle },
    body: (kernel, { hSegment }) => map(kernel, hSegment, MAP_FLAGS.NTX_MAP_WRITE),
  }),
  declareNtxCall({
    ...mapping,
    name: 'ntxMapRtSharedMemoryEx',
    params: { hSegment: n.ntxHandle, dwFlags: c.flags(t.dword, MAP_FLAGS) },
    body: (kernel, { hSegment, dwFlags }) => map(kernel, hSegment, dwFlags),
  }),
  declareStatusCall('ntxUnmapRtSharedMemory', { hSegment: n.ntxHandle }, (kernel, { hSegment }) => {
    const shared = objectOf(kernel, hSegment, SharedMemory);
    if (!mappedMemory(kernel).delete(shared)) throw new Refusal('E_STATE');
    addressSpaceOf(kernel, windowsProcess(kernel)).free(shared.address);
  }),
  declareNtxCall({
    name: 'ntxGetRtSize',
    returns: c.oneOf(t.dword, { NTX_BAD_SIZE: n.NTX_BAD_SIZE }),
    failure: n.NTX_BAD_SIZE,
    params: { hObject: n.ntxHandle },
    body: (kernel, { hObject }) => objectOf(kernel, hObject, SharedMemory).size,
  }),
];
