import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { declareKernelCall, reschedule } from './kernel-call';
import { STEP_COST } from './time';
import * as t from './types';

export const declarations: Declarations = [
  declareKernelCall({
    name: 'RunrefWork',
    headers: ['runref.h'],
    returns: c.nothing,
    failure: undefined,
    params: { microseconds: t.dword },
    *body(kernel, { microseconds }) {
      for (let left = microseconds; left > 0;) {
        // Whole steps, as the program's own code takes, but all those before the next event at once.
        const steps = kernel.isInHandler ? Infinity : Math.max(Math.ceil(kernel.scheduler.untilDue / STEP_COST), 1);
        const spent = Math.min(left, steps * STEP_COST);
        left -= spent;
        if (kernel.scheduler.spend(spent)) yield* reschedule(kernel);
      }
    },
  }),
];
