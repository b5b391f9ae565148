import { Clock } from './clock';
import { Console, inputFrom, type InputSource } from './console';
import type { Emit } from './events';
import { FileSystem } from './files/file-system';
import type { RunInputs } from './inputs';

/** What outlives a process within one run: the computer that it runs on. */
export class System {
  readonly clock: Clock;
  readonly console: Console;
  readonly files: FileSystem;
  /** What the layers above keep for the whole run. */
  readonly state = new Map<object, unknown>();
  /** Whether the run also records what the inspector shows. */
  isInspected = false;
  /** The memory of the largest process that has ended. */
  peakMemoryBytes = 0;

  /** @param stdin Replaces `inputs.stdin`, for input that is binary or still being typed. */
  constructor(
    readonly inputs: RunInputs,
    readonly emit: Emit,
    stdin: InputSource = inputFrom(new TextEncoder().encode(inputs.stdin)),
  ) {
    this.clock = new Clock(Date.parse(inputs.clock));
    this.console = new Console(emit, stdin);
    this.files = new FileSystem(this.clock, this.console, inputs.files, inputs.binaryFiles);
  }
}
