import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI, type Directory } from '@bjorn3/browser_wasi_shim';
import { LIMITS } from '../../machine/limits';
import { OutputFile } from './compiler-disk';

/** What the binary exports, once tools/compiler/llvm-binary.ts has adapted it. */
export const LLVM_EXPORTS = { memory: 'mem', start: 'run', stackPointer: 'top' };
/** The stack and the constants lie below this address. That file checks it against the binary's data segments. */
export const LLVM_VARIABLES_START = 17_795_648;

/** How much of what the compiler had said is shown when it gives up. */
const KEPT_LOG = 20_000;
/** Wasm memory never shrinks, so an instance that has grown past this is replaced. */
const LARGEST_KEPT_BYTES = 256 * 2 ** 20;

export interface ToolResult {
  succeeded: boolean;
  log: string;
}

/** Runs a command, and throws once it has taken too long. For a host that cannot just end the compiler's worker. */
export type Watchdog = (command: () => number) => number;

/** One instance of the binary, which runs any number of commands. Creating it takes longer than compiling a C file. */
class LlvmProcess {
  readonly memory: WebAssembly.Memory;
  private readonly stackPointer: WebAssembly.Global;
  private readonly stackTop: number;
  private readonly initialVariables: Uint8Array;
  private hasRun = false;

  private constructor(
    private readonly wasi: WASI,
    private readonly exports: WebAssembly.Exports,
  ) {
    this.memory = exports[LLVM_EXPORTS.memory] as WebAssembly.Memory;
    this.stackPointer = exports[LLVM_EXPORTS.stackPointer] as WebAssembly.Global;
    this.stackTop = this.stackPointer.value as number;
    this.initialVariables = new Uint8Array(this.memory.buffer).slice(LLVM_VARIABLES_START);
  }

  static async create(module: WebAssembly.Module): Promise<LlvmProcess> {
    const wasi = new WASI([], [], [], { debug: false });
    const imports = {
      ...wasi.wasiImport,
      // The shim's own counts UTF-16 units, which leaves too little room for a name that is not ASCII.
      args_sizes_get(countAddress: number, bytesAddress: number): number {
        const memory = new DataView(wasi.inst.exports.memory.buffer);
        memory.setUint32(countAddress, wasi.args.length, true);
        memory.setUint32(bytesAddress, new TextEncoder().encode(`${wasi.args.join('\0')}\0`).length, true);
        return 0;
      },
    };
    return new LlvmProcess(wasi, (await WebAssembly.instantiate(module, { wasi_snapshot_preview1: imports })).exports);
  }

  /**
   * The stack pointer and the variables are all the state that there is, the allocator's included. Putting them back
   * therefore gives a fresh process, however the last command ended.
   */
  run(args: string[], files: WASI['fds']): number {
    if (this.hasRun) new Uint8Array(this.memory.buffer).set(this.initialVariables, LLVM_VARIABLES_START);
    this.hasRun = true;
    this.stackPointer.value = this.stackTop;
    Object.assign(this.wasi, { args, fds: files });
    try {
      return this.wasi.start({
        exports: { memory: this.memory, _start: this.exports[LLVM_EXPORTS.start] as () => unknown },
      });
    } finally {
      this.wasi.fds = [];
    }
  }
}

/** The LLVM binary: a plain WASI program that holds clang, the linker and other tools. */
export class Llvm {
  private process?: Promise<LlvmProcess>;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly watchdog: Watchdog = (command) => command(),
  ) {}

  /** Runs one command, with `root` as its file system. */
  async run(command: string[], root: Directory): Promise<ToolResult> {
    const process = await (this.process ??= LlvmProcess.create(this.module)).catch((error: unknown) => {
      this.process = undefined;
      throw error;
    });
    const outputName = command.includes('-cc1') && command[command.indexOf('-o') + 1]?.replace(/^\//, '');
    if (outputName) root.contents.set(outputName, new OutputFile([]));
    const decoder = new TextDecoder();
    let log = '';
    const output = new ConsoleStdout((bytes) => {
      log += decoder.decode(bytes, { stream: true });
      if (log.length > LIMITS.compilerMessageBytes) throw new Error('it had too many warnings to report');
    });
    const files = [new OpenFile(new File([])), output, output, new PreopenDirectory('/', root.contents)];
    try {
      return { succeeded: this.watchdog(() => process.run(['llvm', ...command], files)) === 0, log };
    } catch (error) {
      const isOutOfMemory = /out of memory|bad_alloc/.test(log.slice(-500));
      const thrown = error instanceof Error ? error.message : String(error);
      const cause = isOutOfMemory
        ? `it needed more than ${LIMITS.compilerMemoryBytes / 2 ** 30} GiB of memory`
        : thrown;
      return {
        succeeded: false,
        log: `error: The compiler gave up (${cause}). Look for a macro or template that expands without end, very deep nesting, or a huge array.\n${log.slice(0, KEPT_LOG)}`,
      };
    } finally {
      if (process.memory.buffer.byteLength > LARGEST_KEPT_BYTES) this.process = undefined;
    }
  }
}
