import { declareConstants, type Declarations } from '../../calls/declare';
import { AlarmClock } from '../kernel/alarm-clock';
import { declareKernelCall } from '../kernel/kernel-call';
import { lowLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { alarmFlags, repeats } from '../rt/alarm';
import { declareBooleanCall, declareVoidCall } from '../rt/call-forms';
import { BAD_KNHANDLE, knHandle, knTimeout, lowLevelObject, place } from './low-level-objects';

const KN_ALARM_EVENT_SIZE = 64;

class AlarmEvent extends AlarmClock {
  readonly type = 'low-level alarm';

  override dispose(): void {
    this.queue.refuseAll('E_KN_NONEXIST');
    super.dispose();
  }
}

export const declarations: Declarations = [
  declareConstants(t.RT_HEADERS, { KN_ALARM_EVENT_SIZE }),
  declareKernelCall({
    name: 'knCreateRtAlarmEvent',
    headers: t.RT_HEADERS,
    returns: knHandle,
    failure: BAD_KNHANDLE,
    params: { lpAlarmEventArea: t.lpvoid, dwAlarmFlags: alarmFlags, dwKernelTicks: t.dword },
    body: (kernel, { lpAlarmEventArea, dwAlarmFlags, dwKernelTicks }) =>
      place(
        kernel,
        new AlarmEvent(kernel, dwKernelTicks, repeats(dwAlarmFlags)),
        lpAlarmEventArea,
        KN_ALARM_EVENT_SIZE,
      ),
  }),
  declareBooleanCall({
    name: 'knWaitForRtAlarmEvent',
    params: { hAlarm: knHandle, dwKernelTicks: knTimeout },
    body(kernel, { hAlarm, dwKernelTicks }) {
      const alarm = lowLevelObject(kernel, hAlarm, AlarmEvent);
      return alarm.wait(lowLevelDeadline(kernel.now, dwKernelTicks), 'E_KN_TIME_OUT', 'E_KN_LIMIT_EXCEEDED');
    },
  }),
  declareVoidCall({
    name: 'knResetRtAlarmEvent',
    params: { hAlarm: knHandle },
    body: (kernel, { hAlarm }) => lowLevelObject(kernel, hAlarm, AlarmEvent).reset(),
  }),
  declareVoidCall({
    name: 'knDeleteRtAlarmEvent',
    params: { hAlarm: knHandle },
    body: (kernel, { hAlarm }) => kernel.objects.delete(lowLevelObject(kernel, hAlarm, AlarmEvent)),
  }),
];
