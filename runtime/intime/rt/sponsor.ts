import type { Declarations } from '../../calls/declare';
import { kernelState, type Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import type { RtProcess } from '../kernel/rt-process';
import { Refusal } from '../kernel/status';
import { highLevelDeadline } from '../kernel/time';
import * as t from '../kernel/types';
import { WaitQueue } from '../kernel/wait-queue';
import { declareBooleanCall, lpstr, readText } from './call-forms';
import { postNotification } from './notification-queue';

/** A name that a process offers a service under. It is deleted with the process. */
class Sponsorship extends KernelObject {
  readonly type = 'sponsorship';
  /** With what each one's deletion calls. */
  private readonly dependents = new Map<RtProcess, () => void>();

  constructor(
    kernel: Kernel,
    override name: string,
    readonly process: RtProcess,
  ) {
    super(kernel);
  }

  addDependent(dependent: RtProcess): void {
    if (this.dependents.has(dependent)) throw new Refusal('E_CONTEXT');
    const onDelete = (): void => this.removeDependent(dependent);
    this.dependents.set(dependent, onDelete);
    dependent.onDelete.add(onDelete);
    postNotification(this.kernel, this.process, 'DEPENDENT_REGISTERED', { about: dependent });
  }

  removeDependent(dependent: RtProcess): void {
    const onDelete = this.dependents.get(dependent);
    if (!onDelete) throw new Refusal('E_EXIST');
    this.dependents.delete(dependent);
    dependent.onDelete.delete(onDelete);
    const name = dependent.isDeleted ? 'DEPENDENT_TERMINATED' : 'DEPENDENT_UNREGISTERED';
    postNotification(this.kernel, this.process, name, { about: dependent });
  }

  override describe(): Record<string, string> {
    return { sponsor: this.process.label, dependents: String(this.dependents.size) };
  }

  override dispose(): void {
    registry(this.kernel).byName.delete(this.name);
    const name = this.process.isDeleted ? 'SPONSOR_TERMINATED' : 'SPONSOR_UNREGISTERED';
    for (const [dependent, onDelete] of this.dependents) {
      dependent.onDelete.delete(onDelete);
      postNotification(this.kernel, dependent, name, { about: this.process });
    }
  }
}

const registry = kernelState((kernel) => ({
  byName: new Map<string, Sponsorship>(),
  /** Threads that want to depend on a name that nobody has registered yet. */
  early: new WaitQueue<string>(kernel, { byPriority: false, describe: () => 'a sponsor to register' }),
}));

function readName(kernel: Kernel, address: number): string {
  const name = readText(kernel, address);
  if (name === '') throw new Refusal('E_PARAM');
  return name;
}

function sponsorshipNamed(kernel: Kernel, address: number): Sponsorship {
  const sponsorship = registry(kernel).byName.get(readName(kernel, address));
  if (!sponsorship) throw new Refusal('E_EXIST');
  return sponsorship;
}

const params = { lpszSponsorName: lpstr };

export const declarations: Declarations = [
  declareBooleanCall({
    name: 'RegisterRtSponsor',
    params,
    body(kernel, args) {
      const name = readName(kernel, args.lpszSponsorName);
      const { byName, early } = registry(kernel);
      const { process } = kernel;
      if (byName.has(name)) throw new Refusal('E_CONTEXT');
      if ([...byName.values()].some((other) => other.process === process)) throw new Refusal('E_STATE');
      byName.set(name, kernel.objects.addWithoutHandle(new Sponsorship(kernel, name, process), process));
      for (const waiter of early.waiters) if (waiter.request === name) early.serve(waiter);
    },
  }),
  declareBooleanCall({
    name: 'UnregisterRtSponsor',
    params,
    body(kernel, args) {
      const sponsorship = sponsorshipNamed(kernel, args.lpszSponsorName);
      if (sponsorship.process !== kernel.process) throw new Refusal('E_CONTEXT');
      kernel.objects.delete(sponsorship);
    },
  }),
  declareBooleanCall({
    name: 'RegisterRtDependency',
    params: { ...params, dwMilliseconds: t.timeout },
    *body(kernel, args) {
      const name = readName(kernel, args.lpszSponsorName);
      const deadline = highLevelDeadline(kernel.now, args.dwMilliseconds);
      const { byName, early } = registry(kernel);
      while (!byName.has(name)) yield* early.wait(name, deadline);
      byName.get(name)?.addDependent(kernel.process);
    },
  }),
  declareBooleanCall({
    name: 'UnregisterRtDependency',
    params,
    body(kernel, args) {
      sponsorshipNamed(kernel, args.lpszSponsorName).removeDependent(kernel.process);
    },
  }),
];
