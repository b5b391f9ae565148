import type { Blocking } from '../../machine/thread';
import type { BaseObject } from './base-object';
import type { ObjectContext } from './object-context';
import { Refusal } from './status';
import { NULL_RTHANDLE } from './types';
import { WaitQueue } from './wait-queue';

const MAX_NAME_LENGTH = 12;
const DEFAULT_CAPACITY = 64;
const NAMES_SHOWN = 20;

function checkName(name: string): void {
  if (name.length === 0 || name.length > MAX_NAME_LENGTH) throw new Refusal('E_PARAM');
}

/** A process's names for handles. An entry outlives the object that it names. */
export class ObjectDirectory {
  capacity = DEFAULT_CAPACITY;
  readonly lookups: WaitQueue<{ name: string; handle: number }>;
  private readonly entries = new Map<string, number>();

  constructor(
    private readonly kernel: ObjectContext,
    process: BaseObject,
  ) {
    this.lookups = new WaitQueue(kernel, {
      byPriority: false,
      kind: 'directory',
      describe: () => `a name in the directory of ${process.label}`,
    });
  }

  catalog(name: string, handle: number): void {
    checkName(name);
    const object = this.kernel.objects.find(handle);
    if (!object && handle !== NULL_RTHANDLE) throw new Refusal('E_EXIST');
    if (this.entries.has(name)) throw new Refusal('E_CONTEXT');
    if (this.entries.size >= this.capacity) throw new Refusal('E_LIMIT');
    this.entries.set(name, handle);
    if (object) object.name ||= name;
    for (const waiter of this.lookups.waiters.filter(({ request }) => request.name === name)) {
      waiter.request.handle = handle;
      this.lookups.serve(waiter);
    }
  }

  uncatalog(name: string): void {
    checkName(name);
    if (!this.entries.delete(name)) throw new Refusal('E_CONTEXT');
  }

  *lookup(name: string, deadline: number): Blocking<number> {
    checkName(name);
    if (!this.entries.has(name) && this.entries.size >= this.capacity) throw new Refusal('E_LIMIT');
    const request = { name, handle: this.entries.get(name) ?? NULL_RTHANDLE };
    if (!this.entries.has(name)) yield* this.lookups.wait(request, deadline);
    return request.handle;
  }

  describe(): string {
    if (this.entries.size > NAMES_SHOWN) return `${this.entries.size} names`;
    return [...this.entries.keys()].join(', ') || 'empty';
  }
}
