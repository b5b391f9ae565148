import {
  ConsoleStdout,
  Directory,
  File,
  OpenFile,
  PreopenDirectory,
  WASI,
  type Inode,
} from '@bjorn3/browser_wasi_shim';
import { LIMITS } from '../machine/limits';
import type { Files } from './packs';

/** Windows programs spell their includes in any case. */
class CaselessEntries extends Map<string, Inode> {
  override get(name: string): Inode | undefined {
    return super.get(name) ?? super.get(name.toLowerCase());
  }
}

/** Clang writes its output a few bytes at a time, and the shim's own file copies itself on each write that extends it. */
class GrowingOpenFile extends OpenFile {
  override fd_write(data: Uint8Array): ReturnType<OpenFile['fd_write']> {
    const { file } = this;
    const end = Number(this.file_pos) + data.length;
    if (end > file.data.buffer.byteLength) {
      const larger = new Uint8Array(end * 2);
      larger.set(file.data);
      file.data = larger.subarray(0, end);
    } else if (end > file.data.length) {
      file.data = new Uint8Array(file.data.buffer, 0, end);
    }
    return super.fd_write(data);
  }
}

class OutputFile extends File {
  override path_open(): ReturnType<File['path_open']> {
    return { ret: 0, fd_obj: new GrowingOpenFile(this) };
  }
}

export function directoryOf(files: Files): Directory {
  const root = new Directory(new CaselessEntries());
  for (const [path, data] of files) {
    const parts = path.split('/');
    const name = parts.pop() ?? '';
    let directory = root;
    for (const part of parts) {
      if (!directory.contents.has(part)) directory.contents.set(part, new Directory(new CaselessEntries()));
      directory = directory.contents.get(part) as Directory;
    }
    // Assigned afterwards, because the constructor would copy it.
    directory.contents.set(name, Object.assign(new File([]), { data }));
  }
  return root;
}

export function readFile(root: Directory, name: string): Uint8Array | undefined {
  const entry = root.contents.get(name);
  return entry instanceof File ? entry.data : undefined;
}

export function writeText(root: Directory, name: string, text: string): void {
  root.contents.set(name, new File(new TextEncoder().encode(text)));
}

/** How much of what the compiler had said is shown when it gives up. */
const KEPT_LOG = 20_000;

export interface ToolResult {
  succeeded: boolean;
  log: string;
}

interface Process {
  wasi: WASI;
  instance: WebAssembly.Instance;
}

async function createProcess(llvm: WebAssembly.Module): Promise<Process> {
  const wasi = new WASI([], [], [], { debug: false });
  return { wasi, instance: await WebAssembly.instantiate(llvm, { wasi_snapshot_preview1: wasi.wasiImport }) };
}

/** One for the compiler and one for the linker. */
const SPARE_PROCESSES = 2;
const spares = new WeakMap<WebAssembly.Module, Promise<Process>[]>();

/** Creating an instance is a third of a C compilation, so it is best done while the reader types. */
export function prepareNextCompilation(llvm: WebAssembly.Module): void {
  const ready = spares.get(llvm) ?? [];
  spares.set(llvm, ready);
  while (ready.length < SPARE_PROCESSES) ready.push(createProcess(llvm));
}

/** Runs a command, and throws once it has taken too long. */
type Watchdog = (command: () => number) => number;
const watchdogs = new WeakMap<WebAssembly.Module, Watchdog>();

/** For a host that cannot just end the compiler's worker, as a page does. */
export function withWatchdog(llvm: WebAssembly.Module, watchdog: Watchdog): WebAssembly.Module {
  watchdogs.set(llvm, watchdog);
  return llvm;
}

/** Runs one command of the LLVM binary, a plain WASI program, in a fresh instance with `root` as its file system. */
export async function runLlvm(llvm: WebAssembly.Module, command: string[], root: Directory): Promise<ToolResult> {
  if (command.includes('-cc1')) root.contents.set(command[command.indexOf('-o') + 1] ?? '', new OutputFile([]));
  const decoder = new TextDecoder();
  let log = '';
  const output = new ConsoleStdout((bytes) => {
    log += decoder.decode(bytes, { stream: true });
    if (log.length > LIMITS.compilerMessageBytes) throw new Error('it had too many warnings to report');
  });
  const { wasi, instance } = await (spares.get(llvm)?.shift() ?? createProcess(llvm));
  wasi.args = ['llvm', ...command];
  wasi.fds = [new OpenFile(new File([])), output, output, new PreopenDirectory('/', root.contents)];
  try {
    const start = (): number => wasi.start(instance as Parameters<WASI['start']>[0]);
    return { succeeded: (watchdogs.get(llvm)?.(start) ?? start()) === 0, log };
  } catch (error) {
    const isOutOfMemory = /out of memory|bad_alloc/.test(log.slice(-500));
    const thrown = error instanceof Error ? error.message : String(error);
    const cause = isOutOfMemory ? `it needed more than ${LIMITS.compilerMemoryBytes / 2 ** 30} GiB of memory` : thrown;
    return {
      succeeded: false,
      log: `error: The compiler gave up (${cause}). Look for a macro or template that expands without end, very deep nesting, or a huge array.\n${log.slice(0, KEPT_LOG)}`,
    };
  }
}
