import type { CType } from '../../calls/c-type';
import { declareType, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { readPort, writePort } from '../interrupts/device';
import { declareKernelCall } from '../kernel/kernel-call';
import { IWIN32_HEADERS as headers, nothing } from './types';

function declarePortCalls(
  reader: string,
  writer: string,
  spelling: string,
  width: CType<number>,
  bits: number,
): Declarations {
  const data = c.named(spelling, width);
  const Port = c.pointer(`P${spelling}`);
  return [
    declareType({ name: Port.spelling, headers, definition: `typedef ${spelling} *${Port.spelling};` }),
    declareKernelCall({
      name: reader,
      headers,
      returns: data,
      failure: 0,
      params: { Port },
      body: (kernel, args) => readPort(kernel, args.Port) % 2 ** bits,
    }),
    declareKernelCall({
      name: writer,
      headers,
      returns: nothing,
      failure: undefined,
      params: { Port, Data: data },
      body: (kernel, args) => writePort(kernel, args.Port, args.Data),
    }),
  ];
}

export const declarations: Declarations = [
  declarePortCalls('RtReadPortUchar', 'RtWritePortUchar', 'UCHAR', c.uchar, 8),
  declarePortCalls('RtReadPortUshort', 'RtWritePortUshort', 'USHORT', c.ushort, 16),
  declarePortCalls('RtReadPortUlong', 'RtWritePortUlong', 'ULONG', c.ulong, 32),
];
