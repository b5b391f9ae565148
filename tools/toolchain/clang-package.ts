import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseTar } from 'nanotar';
import { LIMITS } from '../../runtime/machine/limits';
import { Llvm } from '../../runtime/toolchain/llvm';
import type { Files } from '../../runtime/toolchain/packs';
import { resolvePackage } from '../paths';
import { adaptLlvm } from './llvm-binary';
import { finishesWithin } from './time-limit';

const FOLDER = dirname(resolvePackage('@yowasp/clang'));

export const CLANG_VERSION = (JSON.parse(readFileSync(join(FOLDER, '../package.json'), 'utf8')) as { version: string })
  .version;

let llvm: Promise<Llvm> | undefined;
let resources: Files | undefined;

export function llvmBinary(): Uint8Array<ArrayBuffer> {
  return adaptLlvm(readFileSync(join(FOLDER, 'llvm.core.wasm')));
}

function withinCompileTime(command: () => number): number {
  let exitCode = 0;
  if (finishesWithin(LIMITS.compileSeconds, () => (exitCode = command()))) return exitCode;
  throw new Error(`it took more than ${LIMITS.compileSeconds} seconds`);
}

export function loadLlvm(): Promise<Llvm> {
  return (llvm ??= WebAssembly.compile(llvmBinary()).then((module) => new Llvm(module, withinCompileTime)));
}

/** The package's whole sysroot, of which we use a small part. */
export function clangResources(): Files {
  return (resources ??= new Map(
    parseTar(readFileSync(join(FOLDER, 'llvm-resources.tar')))
      .filter(({ type }) => type === 'file')
      .map(({ name, data }) => [name.replace(/^\.\//, ''), data ?? new Uint8Array()]),
  ));
}

export function clangResource(path: string): Uint8Array {
  const data = clangResources().get(path);
  if (!data) throw new Error(`@yowasp/clang ${CLANG_VERSION} has no ${path}.`);
  return data;
}
