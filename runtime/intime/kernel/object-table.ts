import type { BaseObject, ObjectOwner } from './base-object';
import { Refusal } from './status';

/** Handles are descriptor selectors, so they go in steps of 8. The first is the simulator's choice. */
const FIRST_HANDLE = 0x0400;
const HANDLE_STEP = 8;
const SLOTS = 8000;

type ObjectClass<Instance> = abstract new (...args: never[]) => Instance;

export class ObjectTable {
  private readonly byHandle = new Map<number, BaseObject>();
  /** Every live object, with a handle or without. */
  readonly all = new Set<BaseObject>();
  private lastId = 0;
  private nextSlot = 0;

  constructor(private readonly afterDelete: (object: BaseObject) => void) {}

  /** Throws what `add` would, for a caller that must know before it makes the object. */
  checkRoom(owner: ObjectOwner | undefined): void {
    if (owner && owner.handleCount >= owner.objectLimit) throw new Refusal('E_LIMIT');
    if (this.byHandle.size >= SLOTS) throw new Refusal('E_SLOT');
  }

  /** Gives the object an `RTHANDLE`. Slots are used in rotation, so a stale handle stays invalid for a long time. */
  add<Instance extends BaseObject>(object: Instance, owner: ObjectOwner | undefined): Instance {
    this.checkRoom(owner);
    do object.handle = FIRST_HANDLE + (this.nextSlot++ % SLOTS) * HANDLE_STEP;
    while (this.byHandle.has(object.handle));
    this.byHandle.set(object.handle, object);
    if (owner) owner.handleCount++;
    return this.addWithoutHandle(object, owner);
  }

  addWithoutHandle<Instance extends BaseObject>(object: Instance, owner: ObjectOwner | undefined): Instance {
    object.id = ++this.lastId;
    object.owner = owner;
    owner?.objects.add(object);
    this.all.add(object);
    return object;
  }

  find(handle: number): BaseObject | undefined {
    return this.byHandle.get(handle);
  }

  /** Refuses with `E_EXIST` for an unknown handle, and `E_TYPE` for another kind of object. */
  get<Instance extends BaseObject>(handle: number, expected: ObjectClass<Instance>): Instance {
    const object = this.find(handle);
    if (!object) throw new Refusal('E_EXIST');
    if (!(object instanceof expected)) throw new Refusal('E_TYPE');
    return object;
  }

  delete(object: BaseObject): void {
    if (object.isDeleted) return;
    object.isDeleted = true;
    if (this.byHandle.delete(object.handle) && object.owner) object.owner.handleCount--;
    this.all.delete(object);
    object.owner?.objects.delete(object);
    for (const listener of object.onDelete) listener();
    object.dispose();
    this.afterDelete(object);
  }
}
