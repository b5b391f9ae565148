import type { Declarations } from '../../calls/declare';
import { castToPointer } from '../../machine/data-model';
import { hex32, unsupported } from '../../machine/faults';
import { threadTable } from '../../windows/threads/thread-objects';
import { kernelState, type Kernel } from '../kernel/kernel';
import { KernelObject } from '../kernel/kernel-object';
import type { RtProcess } from '../kernel/rt-process';
import { boolean } from '../kernel/types';
import { refusal } from './last-error';
import { handle } from './types';
import { declareWithRtForm } from './win32-call';

/** iwin32's handles are at least 0x10000. These start above the ones that `_beginthreadex` gives. */
const FIRST_HANDLE = 0x0100_0000;
const HANDLE_STEP = 4;
const MAX_OBJECTS = 8000;
/** What `GetCurrentThread` gives. */
export const CURRENT_THREAD = castToPointer(-2);

export type Win32Class<Instance> = abstract new (...args: never[]) => Instance;

/** An object with one `HANDLE` for the whole node. It lasts until every opening of it has been closed. */
export abstract class Win32Object extends KernelObject {
  win32Handle = 0;
  /** How many times each process has it open. */
  readonly openings = new Map<RtProcess, number>();

  override get label(): string {
    return this.name ? super.label : `${this.type} ${hex32(this.win32Handle)}`;
  }
}

class HandleTable {
  readonly byName = new Map<string, Win32Object>();
  private readonly byHandle = new Map<number, Win32Object>();
  private readonly watched = new WeakSet<RtProcess>();
  private made = 0;

  constructor(private readonly kernel: Kernel) {}

  checkRoom(): void {
    if (this.byHandle.size >= MAX_OBJECTS) throw refusal('ERROR_NOT_ENOUGH_MEMORY');
  }

  /** Opens a new object for the calling process. No process owns it, since it may outlive its creator. */
  add<Instance extends Win32Object>(object: Instance, name = ''): Instance {
    object.win32Handle = FIRST_HANDLE + this.made++ * HANDLE_STEP;
    this.byHandle.set(object.win32Handle, object);
    if (name) this.byName.set((object.name = name), object);
    object.onDelete.add(() => {
      this.byHandle.delete(object.win32Handle);
      this.byName.delete(name);
    });
    this.open(this.kernel.objects.addWithoutHandle(object, undefined));
    return object;
  }

  open(object: Win32Object): void {
    const { process } = this.kernel;
    object.openings.set(process, (object.openings.get(process) ?? 0) + 1);
    if (this.watched.has(process)) return;
    this.watched.add(process);
    process.onDelete.add(() => {
      for (const opened of [...this.byHandle.values()]) this.close(opened, process, Infinity);
    });
  }

  close(object: Win32Object, process: RtProcess, count = 1): void {
    const left = (object.openings.get(process) ?? 0) - count;
    if (left > 0) object.openings.set(process, left);
    else object.openings.delete(process);
    if (object.openings.size === 0) this.kernel.objects.delete(object);
  }

  get<Instance extends Win32Object>(value: number, expected: Win32Class<Instance>): Instance {
    if (threadTable(this.kernel.crt).byHandle.has(value)) {
      throw unsupported(
        'On the INtime target a handle from _beginthread or _beginthreadex is not an iwin32 handle. Use CreateThread.',
      );
    }
    const object = this.byHandle.get(value);
    if (!(object instanceof expected)) throw refusal('ERROR_INVALID_HANDLE');
    return object;
  }
}

export const handleTable = kernelState((kernel) => new HandleTable(kernel));

export const declarations: Declarations = [
  declareWithRtForm({
    names: ['CloseHandle', 'RtCloseHandle'],
    returns: boolean,
    failure: 0,
    params: { hObject: handle },
    body(kernel, { hObject }) {
      if (hObject === CURRENT_THREAD) return 1;
      const object = handleTable(kernel).get(hObject, Win32Object);
      // A handle is valid in every process, so one may close what another opened.
      const [opener = kernel.process] = object.openings.has(kernel.process) ? [] : object.openings.keys();
      handleTable(kernel).close(object, opener);
      return 1;
    },
  }),
];
