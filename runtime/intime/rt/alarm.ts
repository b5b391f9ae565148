import { declareConstants, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { AlarmClock } from '../kernel/alarm-clock';
import { afterTicks, KERNEL_TICK } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareHandleCall } from './call-forms';

const REPETITIONS = { KN_SINGLE_SHOT: 0, KN_REPEATER: 1 };

export const alarmFlags = c.oneOf(t.dword, REPETITIONS);
export const repeats = (flags: number): boolean => (flags & REPETITIONS.KN_REPEATER) !== 0;

const ticksIn = (microseconds: number): number => Math.floor(microseconds / KERNEL_TICK);

class Alarm extends AlarmClock {
  readonly type = 'alarm';

  /** A timeout of no ticks polls. Any other is made longer than the interval. */
  deadlineAfter(microseconds: number): number {
    if (microseconds === t.WAIT_FOREVER) return Infinity;
    const ticks = ticksIn(microseconds);
    return afterTicks(this.kernel.now, ticks && Math.max(ticks, this.ticks + 1), KERNEL_TICK);
  }
}

export const declarations: Declarations = [
  declareConstants(t.RT_HEADERS, REPETITIONS),
  declareHandleCall({
    name: 'CreateRtAlarm',
    params: { dwAlarmFlags: alarmFlags, dwMicroseconds: t.dword },
    body: (kernel, { dwAlarmFlags, dwMicroseconds }) =>
      kernel.objects.add(new Alarm(kernel, ticksIn(dwMicroseconds), repeats(dwAlarmFlags)), kernel.process).handle,
  }),
  declareBooleanCall({
    name: 'WaitForRtAlarm',
    params: { hAlarm: t.rtHandle, dwMicroseconds: t.timeout },
    body(kernel, { hAlarm, dwMicroseconds }) {
      const alarm = kernel.objects.get(hAlarm, Alarm);
      return alarm.wait(alarm.deadlineAfter(dwMicroseconds), 'E_TIME', 'E_LIMIT');
    },
  }),
  declareBooleanCall({
    name: 'ResetRtAlarm',
    params: { hAlarm: t.rtHandle },
    body: (kernel, { hAlarm }) => kernel.objects.get(hAlarm, Alarm).reset(),
  }),
  declareBooleanCall({
    name: 'DeleteRtAlarm',
    params: { hAlarm: t.rtHandle },
    body: (kernel, { hAlarm }) => kernel.objects.delete(kernel.objects.get(hAlarm, Alarm)),
  }),
];
