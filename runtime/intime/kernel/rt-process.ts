import { BaseObject } from './base-object';
import type { ObjectContext } from './object-context';
import { ObjectDirectory } from './object-directory';
import { WaitQueue } from './wait-queue';

const DEFAULT_MAX_PRIORITY = 129;
/** The simulator's choice. It is below the 8000 of the whole system, so that a program can meet either limit. */
const DEFAULT_OBJECT_LIMIT = 4000;

export class RtProcess extends BaseObject {
  readonly type = 'process';
  /** The best priority that its threads may ask for. */
  maxPriority = DEFAULT_MAX_PRIORITY;
  objectLimit = DEFAULT_OBJECT_LIMIT;
  /** How many of its objects have an `RTHANDLE`. Only those count toward the limit. */
  handleCount = 0;
  exitCode = 0;
  readonly objects = new Set<BaseObject>();
  readonly directory: ObjectDirectory;
  /** The threads that wait for it to end. */
  override readonly queue: WaitQueue<undefined>;
  /** The thread that waits for it to call `SynchronizeRtLoader`. */
  readonly loader: WaitQueue<undefined>;

  constructor(private readonly kernel: ObjectContext) {
    super();
    this.directory = new ObjectDirectory(kernel, this);
    this.queue = new WaitQueue(kernel, { byPriority: false, describe: () => `the end of ${this.label}` });
    this.loader = new WaitQueue(kernel, { byPriority: false, describe: () => `${this.label} to finish starting` });
  }

  override describe(): Record<string, string> {
    return { 'maximum priority': String(this.maxPriority), directory: this.directory.describe() };
  }

  override dispose(): void {
    for (const object of [...this.objects].reverse()) this.kernel.objects.delete(object);
    this.directory.lookups.refuseAll('E_EXIST');
    this.loader.refuseAll('E_EXIST');
    this.queue.serveAll();
  }
}
