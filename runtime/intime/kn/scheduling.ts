import { declareMacro, declareStruct, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { HIGH_LEVEL_TICK, KERNEL_TICK, lowLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { declarePointerType, declareVoidCall } from '../rt/call-forms';
import { knTimeout } from './low-level-objects';

const headers = t.RT_HEADERS;
const knTime = c.struct('KNTIME', { lo: t.dword, hi: t.dword });
const timeCall = { headers, returns: t.qword, failure: 0n };

const tickCount = ({ now }: Kernel): bigint => BigInt(Math.floor(now / KERNEL_TICK));

export const declarations: Declarations = [
  declareStruct(headers, knTime),
  declarePointerType('KNTIME'),
  declareMacro({
    name: 'US_TO_KTICKS',
    headers,
    definition: `#define US_TO_KTICKS(microseconds, ratio) ((DWORD)((microseconds) / (${HIGH_LEVEL_TICK} / (ratio))))`,
  }),
  declareVoidCall({
    name: 'knRtSleep',
    params: { dwKernelTicks: knTimeout },
    body: (kernel, { dwKernelTicks }) => kernel.sleepUntil(lowLevelDeadline(kernel.now, dwKernelTicks)),
  }),
  declareKernelCall({
    ...timeCall,
    name: 'knGetKernelTime',
    params: { lpTime: c.named('LPKNTIME', c.outRef(knTime)) },
    body(kernel, { lpTime }) {
      if (lpTime !== 0) kernel.memory.set64(lpTime, tickCount(kernel));
      return tickCount(kernel);
    },
  }),
  declareKernelCall({ ...timeCall, name: 'knGetKernelTime0', params: {}, body: tickCount }),
  declareVoidCall({
    name: 'knStopRtScheduler',
    params: {},
    body({ thread }) {
      thread.schedulerLocks++;
    },
  }),
  declareVoidCall({
    name: 'knStartRtScheduler',
    params: {},
    body({ thread }) {
      if (thread.schedulerLocks > 0) thread.schedulerLocks--;
    },
  }),
];
