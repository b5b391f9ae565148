import { BaseObject } from './base-object';
import type { Kernel } from './kernel';

/**
 * An object that an API builds on top of the kernel, such as a semaphore. Threads and processes are parts of the
 * kernel itself and do not extend this class, so use `BaseObject` to accept an object of any type.
 */
export abstract class KernelObject extends BaseObject {
  constructor(protected readonly kernel: Kernel) {
    super();
  }
}
