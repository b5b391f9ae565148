import type { Declarations } from '../../calls/declare';
import type { Kernel } from '../kernel/kernel';
import { boolean } from '../kernel/types';
import { handleTable } from './handles';
import { createNamed, declareOpen, lpName, NAMING_CALL } from './named-objects';
import { handle, securityAttributes } from './types';
import { Waitable } from './waitable';
import { declareWithRtForm, type Win32Names } from './win32-call';

class Win32Event extends Waitable {
  readonly type = 'event';

  constructor(
    kernel: Kernel,
    private readonly isManual: boolean,
    private isSet: boolean,
  ) {
    super(kernel);
  }

  tryTake(): boolean {
    const { isSet } = this;
    this.isSet &&= this.isManual;
    return isSet;
  }

  change(isSet: boolean): void {
    this.isSet = isSet;
    this.serveWaiters();
  }

  override describe(): Record<string, string> {
    return { state: this.isSet ? 'signaled' : 'not signaled', reset: this.isManual ? 'manual' : 'automatic' };
  }
}

/** A call that takes the event through these states. */
function declareChange(names: Win32Names, states: boolean[]): Declarations {
  return declareWithRtForm({
    names,
    returns: boolean,
    failure: 0,
    params: { hEvent: handle },
    body(kernel, { hEvent }) {
      const event = handleTable(kernel).get(hEvent, Win32Event);
      for (const isSet of states) event.change(isSet);
      return 1;
    },
  });
}

export const declarations: Declarations = [
  declareWithRtForm({
    ...NAMING_CALL,
    names: ['CreateEvent', 'RtCreateEvent'],
    params: { lpEventAttributes: securityAttributes, bManualReset: boolean, bInitialState: boolean, lpName },
    body(kernel, args) {
      const create = (): Win32Event => new Win32Event(kernel, args.bManualReset !== 0, args.bInitialState !== 0);
      return createNamed(kernel, args.lpName, Win32Event, create).win32Handle;
    },
  }),
  declareOpen(['OpenEvent', 'RtOpenEvent'], Win32Event),
  declareChange(['SetEvent', 'RtSetEvent'], [true]),
  declareChange(['ResetEvent', 'RtResetEvent'], [false]),
  declareChange(['PulseEvent', 'RtPulseEvent'], [true, false]),
];
