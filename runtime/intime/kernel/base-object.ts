import type { WaitQueue } from './wait-queue';

/** The process that an object belongs to, and is deleted with. */
export interface ObjectOwner {
  readonly label: string;
  readonly objects: Set<BaseObject>;
  readonly objectLimit: number;
  handleCount: number;
}

/** Anything that the kernel keeps and the timeline shows. `kernel.objects.add` gives it a handle and an owner. */
export abstract class BaseObject {
  /** As the reader sees it: "semaphore", "data mailbox". */
  abstract readonly type: string;
  /** 0 for an object that has no `RTHANDLE`, such as a low-level one. */
  handle = 0;
  /** Unique for the whole run. */
  id = 0;
  owner?: ObjectOwner;
  /** The first name that it was cataloged or created under. */
  name = '';
  isDeleted = false;
  /** The threads that wait at it. */
  queue?: WaitQueue<unknown>;
  /** Called as it is deleted, before `dispose`. */
  readonly onDelete = new Set<() => void>();

  /** For messages: `semaphore "Done"`, or `semaphore 0x1008`. */
  get label(): string {
    if (this.name) return `${this.type} "${this.name}"`;
    return this.handle ? `${this.type} 0x${this.handle.toString(16).toUpperCase()}` : `${this.type} #${this.id}`;
  }

  /** Its state, for the timeline's scrubber. */
  describe(): Record<string, string> {
    return {};
  }

  /** Called as it is deleted. */
  dispose(): void {
    this.queue?.refuseAll('E_EXIST');
  }
}
