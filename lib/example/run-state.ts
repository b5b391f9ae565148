import type { CompileProgress } from '../runner/protocol';
import type { Draft, RunResult } from './example-data';

export interface RunState {
  phase: 'idle' | 'compiling' | 'running' | 'done';
  /** What was run. The reader may have changed it since. */
  draft: Draft;
  progress?: CompileProgress;
  result?: RunResult;
  /** Why there is no result, when the program is not to blame. */
  failure?: string;
}
