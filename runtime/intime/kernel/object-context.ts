import type { ObjectTable } from './object-table';
import type { WaitContext } from './wait-queue';

/** What threads, processes and directories need from the kernel: wait queues, and the table of objects. */
export interface ObjectContext extends WaitContext {
  readonly objects: ObjectTable;
}
