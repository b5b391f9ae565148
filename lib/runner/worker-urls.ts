import type { LibraryName } from '../../runtime/toolchain/source';

export interface WorkerUrls {
  runWorkers: Record<LibraryName, string>;
  formWorkers: Record<LibraryName, string>;
  compileWorker: string;
}
