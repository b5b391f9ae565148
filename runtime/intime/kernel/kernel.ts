import type { Crt } from '../../calls/crt';
import { windowsState } from '../../calls/state';
import { traceOf } from '../../calls/trace';
import type { Status } from '../../machine/events';
import type { Memory } from '../../machine/memory';
import type { WasmValue } from '../../machine/program';
import type { Blocking, Thread, ThreadRoutine } from '../../machine/thread';
import { KernelScheduler } from './kernel-scheduler';
import { ObjectTable } from './object-table';
import { RtProcess } from './rt-process';
import { RtThread } from './rt-thread';
import { Refusal, statusNamed } from './status';
import { Timeline } from './timeline';

/** The simulator's choice for a process's first thread. */
export const FIRST_THREAD_PRIORITY = 150;
/** On top of the size asked for: unoptimized wasm needs more stack than the real code would. */
const STACK_BYTES = 256 * 1024;

/** One INtime node. All its processes share the program's one address space. */
export class Kernel {
  readonly memory: Memory;
  readonly timeline: Timeline;
  readonly objects: ObjectTable;
  readonly scheduler: KernelScheduler;
  readonly rootProcess: RtProcess;
  /** The process that runs `main`. */
  readonly mainProcess: RtProcess;
  private readonly threads = new WeakMap<Thread, RtThread>();
  private handlerDepth = 0;
  private handlerStack = 0;

  constructor(readonly crt: Crt) {
    this.memory = crt.memory;
    this.objects = new ObjectTable((deleted) => this.timeline.showObject(deleted));
    this.scheduler = new KernelScheduler(
      crt.system,
      (thread) => this.threadOf(thread),
      () => this.timeline.showAll(),
    );
    this.timeline = new Timeline(crt.system, this.scheduler, this.objects);
    crt.threads.adopt(this.scheduler);
    this.rootProcess = Object.assign(this.objects.add(new RtProcess(this), undefined), {
      name: 'root',
      maxPriority: 0,
    });
    this.mainProcess = this.objects.add(new RtProcess(this), this.rootProcess);
    this.scheduler.running = Object.assign(this.thread, { name: 'main' });
    traceOf(crt.system).lastStatus = statusNamed('E_OK');
  }

  /** Microseconds since the run began. */
  get now(): number {
    return this.crt.system.clock.elapsed;
  }

  /** The thread that made the call. In a handler, the one that was interrupted. */
  get thread(): RtThread {
    return this.threadOf(this.crt.threads.current);
  }

  get process(): RtProcess {
    return this.thread.process;
  }

  get isInHandler(): boolean {
    return this.handlerDepth > 0;
  }

  /** A thread that the kernel did not start, such as `main`'s, is registered when it is first looked up. */
  threadOf(thread: Thread): RtThread {
    return this.threads.get(thread) ?? this.register(thread, this.mainProcess, FIRST_THREAD_PRIORITY);
  }

  /** Returning from `routine` deletes the thread. If its priority is better, it runs when the kernel call ends. */
  startThread(routine: ThreadRoutine, priority: number, process = this.process, extraStack = 0): RtThread {
    const { objects } = this;
    objects.checkRoom(process);
    function* life(): ThreadRoutine {
      try {
        yield* routine;
      } finally {
        objects.delete(started);
      }
    }
    const started = this.register(this.crt.threads.start(life(), STACK_BYTES + extraStack), process, priority);
    return started;
  }

  /** Sleeps until a moment of virtual time. If that has come, it only lets threads of equal priority go first. */
  *sleepUntil(deadline: number): Blocking<void> {
    if (this.isInHandler) throw new Refusal('E_CONTEXT');
    if (deadline <= this.now) return this.scheduler.rotate(this.thread);
    yield* this.crt.threads.wait({ reason: 'the end of its sleep', timeout: deadline - this.now });
  }

  /** Calls an interrupt handler, on a stack of its own. No thread switch happens until it has returned. */
  runHandler(pointer: number, ...args: WasmValue[]): number {
    const { program } = this.crt.machine;
    const { stackPointer } = program;
    this.handlerStack ||= this.crt.heap.allocateInternal(STACK_BYTES);
    if (this.handlerDepth++ === 0) program.stackPointer = (this.handlerStack + STACK_BYTES) & ~0xf;
    try {
      return this.crt.call(pointer, ...args);
    } finally {
      this.handlerDepth--;
      program.stackPointer = stackPointer;
    }
  }

  /** Refuses a pointer that is null or outside the program's memory. */
  checkAddress(address: number, length: number): void {
    if (length > 0 && !this.memory.isReadable(address, length)) throw new Refusal('E_BAD_ADDR');
  }

  /** Sets the calling thread's last error. A failing call throws a `Refusal` instead. */
  setStatus(status: Status): void {
    this.thread.lastError = status;
    traceOf(this.crt.system).noteStatus(this.crt, status);
  }

  private register(thread: Thread, process: RtProcess, priority: number): RtThread {
    const registered = this.objects.add(new RtThread(this, thread, process, priority), process);
    this.threads.set(thread, registered);
    return registered;
  }
}

export const kernelOf = windowsState((crt) => new Kernel(crt));

/** An API's own variables, one copy for the node. */
export function kernelState<State>(create: (kernel: Kernel) => State): (kernel: Kernel) => State {
  const state = windowsState((crt) => create(kernelOf(crt)));
  return ({ crt }) => state(crt);
}
