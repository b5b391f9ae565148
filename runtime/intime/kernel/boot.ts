// The imports of runtime/toolchain/link/support/cpu-time.c.
import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { zoneOverride } from '../../crt/time/system-time';
import { scheduleStimuli } from '../outside/stimuli';
import { superviseRun } from '../outside/supervisor';
import { kernelOf } from './kernel';
import { reschedule } from './kernel-call';
import { STEP_COST } from './time';

const plumbing = { headers: [], internal: true, returns: c.nothing, params: {} };

export const declarations: Declarations = [
  declareFunction({
    ...plumbing,
    name: '__runref_boot',
    startsThread: true,
    body(crt) {
      const kernel = kernelOf(crt);
      // INtime corrects for a time zone only when TZ is set.
      zoneOverride(crt).name = 'UTC';
      kernel.timeline.showAll();
      superviseRun(kernel, scheduleStimuli(kernel));
    },
  }),
  declareFunction({
    ...plumbing,
    name: '__runref_step',
    body(crt) {
      const kernel = kernelOf(crt);
      return kernel.scheduler.spend(STEP_COST) ? reschedule(kernel) : undefined;
    },
  }),
];
