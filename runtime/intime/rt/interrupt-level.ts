import * as c from '../../calls/types';
import { unsupported } from '../../machine/faults';
import { Attachment } from '../interrupts/attachment';
import { interruptLine, IRQ_COUNT, type InterruptLine } from '../interrupts/interrupt-line';
import { kernelState, type Kernel } from '../kernel/kernel';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';

// The encoding is the simulator's. A bare IRQ number is no level, and the bits of SHARER tell a line's handlers apart.
const IRQ0_LEVEL = 0x10;
const SHARER = 0x3f00;
const FIRST_SHARER = 0x0100;
const MSI_LEVEL = 0x4000;
const SHARED_LEVEL = 0x8000;
export const BAD_LEVEL = 0xffff;
/** The simulator's choice: this plus the IRQ. */
const INTERRUPT_THREAD_PRIORITY = 100;

const IRQ_LEVELS = Object.fromEntries(
  Array.from({ length: IRQ_COUNT }, (_, irq) => [`IRQ${irq}_LEVEL`, IRQ0_LEVEL + irq]),
);
export const LEVELS = { ...IRQ_LEVELS, SHARED_LEVEL, MSI_LEVEL, BAD_LEVEL };
export const level = c.oneOf(t.word, { ...IRQ_LEVELS, BAD_LEVEL });

export interface HandlerRequest {
  wLevel: number;
  byMaxInt: number;
  lpfnHandler: number;
  lpParamPtr: number;
}

/** The level whose handler is running. */
export const serviced = kernelState(() => ({ level: BAD_LEVEL }));

export class LevelHandler extends Attachment {
  constructor(
    kernel: Kernel,
    line: InterruptLine,
    readonly level: number,
    private readonly request: HandlerRequest,
  ) {
    super(kernel, line, isShared(level), request.byMaxInt);
    this.isThrottled = request.byMaxInt > 0;
  }

  respond(): boolean {
    const { kernel, request } = this;
    this.line.isInService = !this.isShared;
    serviced(kernel).level = this.level;
    kernel.runHandler(request.lpfnHandler, ...(this.isShared ? [0, this.level, request.lpParamPtr] : []));
    serviced(kernel).level = BAD_LEVEL;
    return false;
  }
}

export function isShared(wLevel: number): boolean {
  return (wLevel & SHARED_LEVEL) !== 0;
}

export function lineOf(kernel: Kernel, wLevel: number): InterruptLine {
  if (wLevel === MSI_LEVEL) throw unsupported('Message-signaled interrupts (MSI_LEVEL) are not simulated.');
  const irq = (isShared(wLevel) ? wLevel & ~(SHARED_LEVEL | SHARER) : wLevel) - IRQ0_LEVEL;
  if (irq < 0 || irq >= IRQ_COUNT) throw new Refusal('E_PARAM');
  return interruptLine(kernel, irq);
}

function findHandler(line: InterruptLine, wLevel: number): Attachment | undefined {
  return line.attachments
    .filter((handler) => handler instanceof LevelHandler)
    .find((handler) => handler.level === wLevel);
}

/** Refuses with `E_PARAM` for a bad level, and `E_CONTEXT` for one without a handler. */
export function handlerAt(kernel: Kernel, wLevel: number): Attachment {
  const handler = findHandler(lineOf(kernel, wLevel), wLevel);
  if (!handler) throw new Refusal('E_CONTEXT');
  return handler;
}

/** Returns the level by which later calls name the handler. */
export function installHandler(kernel: Kernel, request: HandlerRequest): number {
  const { wLevel, byMaxInt, lpfnHandler } = request;
  const line = lineOf(kernel, wLevel);
  if (!kernel.crt.machine.program.isFunction(lpfnHandler)) throw new Refusal('E_BAD_ADDR');
  const thread = byMaxInt > 0 ? kernel.thread : undefined;
  if (!line.hasRoom(isShared(wLevel)) || thread?.isInterruptThread || kernel.isInHandler)
    throw new Refusal('E_CONTEXT');
  let assigned = isShared(wLevel) ? (wLevel & ~SHARER) + FIRST_SHARER : wLevel;
  while (findHandler(line, assigned)) assigned += FIRST_SHARER;
  new LevelHandler(kernel, line, assigned, request).install(thread);
  thread?.setBasePriority(INTERRUPT_THREAD_PRIORITY + line.irq);
  return assigned;
}
