import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { hex32, unsupported } from '../../machine/faults';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { addressSpaceOf, VIRTUAL_SEGMENT_SIZE } from './address-space';
import { pvoid } from './allocate';
import { physicalMemoryOf } from './physical-memory';

const headers = t.RT_HEADERS;
const FOUR_GIB = 2 ** 32;
/** TenAsys does not publish the value, nor that of the 64-bit form. */
const BAD_PHYSICAL_ADDRESS = 0xffffffff;
const bufferParams = { pOffset: pvoid, cbLength: t.dword, dwReserved: t.dword };

function physicalAddress(kernel: Kernel, { pOffset, cbLength }: { pOffset: number; cbLength: number }): number {
  const address = physicalMemoryOf(kernel).physicalAddressOf(pOffset, Math.max(cbLength, 1));
  if (address === undefined) throw new Refusal('E_BAD_ADDR');
  return address;
}

export const declarations: Declarations = [
  declareConstants(headers, { BAD_PHYSICAL_ADDRESS, BAD_PHYSICAL_ADDRESS_64: '0xFFFFFFFFFFFFFFFFULL' }),
  declareKernelCall({
    name: 'GetRtPhysicalAddress',
    headers,
    returns: c.oneOf(t.dword, { BAD_PHYSICAL_ADDRESS }),
    failure: BAD_PHYSICAL_ADDRESS,
    params: bufferParams,
    body(kernel, buffer) {
      const address = physicalAddress(kernel, buffer);
      if (address >= FOUR_GIB) throw new Refusal('E_LIMIT');
      return address;
    },
  }),
  declareKernelCall({
    name: 'GetRtPhysicalAddress64',
    headers,
    returns: t.qword,
    failure: 2n ** 64n - 1n,
    params: bufferParams,
    body: (kernel, buffer) => BigInt(physicalAddress(kernel, buffer)),
  }),
  declareKernelCall({
    name: 'MapRtPhysicalMemory',
    headers,
    returns: pvoid,
    failure: 0,
    params: { dwAbsoluteAddress: t.dword, cbSize: t.dword },
    body(kernel, { dwAbsoluteAddress, cbSize }) {
      if (cbSize === 0 || dwAbsoluteAddress + cbSize > FOUR_GIB) throw new Refusal('E_PARAM');
      if (cbSize > VIRTUAL_SEGMENT_SIZE) throw new Refusal('E_VMEM');
      const address = physicalMemoryOf(kernel).virtualAddressOf(dwAbsoluteAddress, cbSize);
      if (address !== undefined) return addressSpaceOf(kernel).map(address, cbSize);
      throw unsupported(
        `The ${cbSize} bytes at physical address ${hex32(dwAbsoluteAddress)} are not within one allocation. The simulator has no device memory, and cannot map free pages.`,
      );
    },
  }),
];
