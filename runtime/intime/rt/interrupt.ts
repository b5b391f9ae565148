import { declareConstants, declareMacro, type Declarations, type FunctionDeclaration } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Attachment } from '../interrupts/attachment';
import type { Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { Refusal, STATUS_VALUES } from '../kernel/status';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { declareBooleanCall, declareVoidCall } from './call-forms';
import { BAD_LEVEL, handlerAt, installHandler, isShared, level, LEVELS, lineOf, serviced } from './interrupt-level';

const headers = t.RT_HEADERS;
const handlerParams = { wLevel: level, byMaxInt: t.byte, lpfnHandler: c.callback('LPPROC') };

/** On x86 these build the handler's stack frame. Here a handler is an ordinary function. */
const FRAME_MACROS = { __INTERRUPT: '', __INTERRUPT_PROLOG: '() ((void)0)', __INTERRUPT_RETURN: '() return' };

function declareLevelCall(name: string, act: (handler: Attachment, kernel: Kernel) => void): FunctionDeclaration {
  return declareBooleanCall({
    name,
    params: { wLevel: level },
    body: (kernel, { wLevel }) => act(handlerAt(kernel, wLevel), kernel),
  });
}

export const declarations: Declarations = [
  declareConstants(headers, { ...LEVELS, E_INT_SATURATION: STATUS_VALUES.E_INTERRUPT_SATURATION }),
  Object.entries(FRAME_MACROS).map(([name, rest]) =>
    declareMacro({ name, headers, definition: `#define ${name}${rest}` }),
  ),
  declareBooleanCall({
    name: 'SetRtInterruptHandler',
    params: handlerParams,
    body(kernel, args) {
      if (isShared(args.wLevel)) throw new Refusal('E_PARAM');
      installHandler(kernel, { ...args, lpParamPtr: 0 });
    },
  }),
  declareKernelCall({
    name: 'SetRtInterruptHandlerEx',
    headers,
    returns: level,
    failure: BAD_LEVEL,
    params: { ...handlerParams, lpParamPtr: t.lpvoid },
    body: installHandler,
  }),
  declareLevelCall('ResetRtInterruptHandler', (handler, kernel) => kernel.objects.delete(handler)),
  declareBooleanCall({
    name: 'WaitForRtInterrupt',
    params: { wLevel: level, dwMilliseconds: t.timeout },
    *body(kernel, { wLevel, dwMilliseconds }) {
      const deadline = highLevelDeadline(kernel.now, dwMilliseconds);
      yield* handlerAt(kernel, wLevel).waitForSignal(deadline);
    },
  }),
  declareLevelCall('SignalRtInterruptThread', (handler, kernel) => {
    if (!kernel.isInHandler) throw new Refusal('E_CONTEXT');
    handler.line.isInService = false;
    const status = handler.signal();
    if (status !== 'E_OK') throw new Refusal(status);
  }),
  declareVoidCall({
    name: 'SignalEndOfRtInterrupt',
    params: { wLevel: level },
    body(kernel, { wLevel }) {
      const line = lineOf(kernel, wLevel);
      line.isInService = false;
      line.reconsider();
    },
  }),
  declareKernelCall({
    name: 'GetRtInterruptLevel',
    headers,
    returns: level,
    failure: BAD_LEVEL,
    params: {},
    body: (kernel) => serviced(kernel).level,
  }),
  // With one address space there is no data segment to load, which leaves the check of the level.
  declareLevelCall('EnterRtInterrupt', () => {}),
  declareLevelCall('EnableRtInterrupt', (handler, kernel) => {
    const isOrdinaryThread = !kernel.isInHandler && !kernel.thread.isInterruptThread;
    if (handler.outstanding > handler.limit || (handler.isEnabled && isOrdinaryThread)) throw new Refusal('E_CONTEXT');
    handler.enable();
  }),
  declareLevelCall('DisableRtInterrupt', (handler) => {
    if (!handler.isEnabled) throw new Refusal('E_CONTEXT');
    handler.disable();
  }),
];
