// Runref's own hardware: two identical timers that share one interrupt line.
import { declareConstants, declareIncludes, type Declarations } from '../../calls/declare';
import { unsupported } from '../../machine/faults';
import { kernelState, type Kernel } from '../kernel/kernel';
import { declareKernelCall } from '../kernel/kernel-call';
import { KernelObject } from '../kernel/kernel-object';
import { Refusal } from '../kernel/status';
import * as t from '../kernel/types';
import { interruptLine, isDeviceIrq, type InterruptLine } from './interrupt-line';

const RUNREF_DEVICE_IRQ = 11;
const BASES = { RUNREF_DEVICE_A: 0x300, RUNREF_DEVICE_B: 0x310 };
const REGISTERS = { RUNREF_STATUS: 0, RUNREF_DATA: 4, RUNREF_ACKNOWLEDGE: 8, RUNREF_TIMER: 12 };
const STATUS_BITS = { RUNREF_PENDING: 1, RUNREF_OVERRUN: 2 };
const PORTS_PER_DEVICE = 16;

/** It counts its timer's periods, and asks for service from the first that has not been acknowledged. */
class Device extends KernelObject {
  readonly type = 'device';
  private readonly line: InterruptLine = interruptLine(this.kernel, RUNREF_DEVICE_IRQ);
  /** Microseconds; 0 while it is stopped. */
  private period = 0;
  private startedAt = 0;
  private countAtStart = 0;
  private acknowledged = 0;
  private cancelTimer?: () => void;

  /** Worked out from the time, so that a device that nobody serves needs no timer and cannot hide a stall. */
  private get count(): number {
    return this.countAtStart + (this.period && Math.floor((this.kernel.now - this.startedAt) / this.period));
  }

  read(register: number): number | undefined {
    if (register === REGISTERS.RUNREF_DATA) return this.count;
    if (register === REGISTERS.RUNREF_TIMER) return this.period;
    if (register !== REGISTERS.RUNREF_STATUS) return undefined;
    const unserved = this.count - this.acknowledged;
    return (unserved > 0 ? STATUS_BITS.RUNREF_PENDING : 0) | (unserved > 1 ? STATUS_BITS.RUNREF_OVERRUN : 0);
  }

  /** False for a register that cannot be written. */
  write(register: number, value: number): boolean {
    if (register === REGISTERS.RUNREF_ACKNOWLEDGE) {
      this.acknowledged = this.count;
      this.line.withdraw(this);
    } else if (register === REGISTERS.RUNREF_TIMER) {
      this.countAtStart = this.count;
      this.startedAt = this.kernel.now;
      this.period = value;
    } else return false;
    this.cancelTimer?.();
    const next = this.period ? this.startedAt + (this.count - this.countAtStart + 1) * this.period : Infinity;
    const due = this.count > this.acknowledged ? this.kernel.now : next;
    this.cancelTimer = this.kernel.scheduler.at(due, () => this.line.assert(this));
    return true;
  }

  override describe(): Record<string, string> {
    return {
      timer: this.period ? `every ${this.period} µs` : 'stopped',
      status: this.count > this.acknowledged ? 'pending' : 'idle',
    };
  }
}

const devices = kernelState(() => new Map<number, Device>());

function noSuchPort(port: number, action: string): Error {
  return unsupported(
    `No simulated device has a register to ${action} at I/O port 0x${port.toString(16).toUpperCase()}. <runref.h> names those that exist.`,
  );
}

/** A device appears on the timeline when the program first touches it. */
function deviceAt(kernel: Kernel, port: number): Device | undefined {
  const base = port - (port % PORTS_PER_DEVICE);
  const name = Object.entries(BASES).find(([, address]) => address === base)?.[0];
  if (name && !devices(kernel).has(base)) {
    devices(kernel).set(base, kernel.objects.addWithoutHandle(Object.assign(new Device(kernel), { name }), undefined));
  }
  return devices(kernel).get(base);
}

export function readPort(kernel: Kernel, port: number): number {
  const value = deviceAt(kernel, port)?.read(port % PORTS_PER_DEVICE);
  if (value === undefined) throw noSuchPort(port, 'read');
  return value;
}

export function writePort(kernel: Kernel, port: number, value: number): void {
  if (!deviceAt(kernel, port)?.write(port % PORTS_PER_DEVICE, value)) throw noSuchPort(port, 'write');
}

const headers = ['runref.h'];

export const declarations: Declarations = [
  declareIncludes('runref.h', [t.BASE_HEADER]),
  declareConstants(headers, { RUNREF_DEVICE_IRQ, ...BASES, ...REGISTERS, ...STATUS_BITS }),
  declareKernelCall({
    name: 'RunrefRaiseInterrupt',
    headers,
    returns: t.boolean,
    failure: 0,
    params: { irq: t.dword },
    body(kernel, { irq }) {
      if (!isDeviceIrq(irq)) throw new Refusal('E_PARAM');
      if (kernel.isInHandler) throw new Refusal('E_CONTEXT');
      kernel.scheduler.at(kernel.now, () => interruptLine(kernel, irq).pulse());
      return 1;
    },
  }),
];
