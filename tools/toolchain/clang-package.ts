import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseTar } from 'nanotar';
import type { Files } from '../../runtime/toolchain/packs';
import { withLargeMemorySteps, withMemoryLimit } from './llvm-binary';

const FOLDER = dirname(createRequire(import.meta.url).resolve('@yowasp/clang'));

export const CLANG_VERSION = (JSON.parse(readFileSync(join(FOLDER, '../package.json'), 'utf8')) as { version: string })
  .version;

let llvm: Promise<WebAssembly.Module> | undefined;
let resources: Files | undefined;

export function llvmBinary(): Uint8Array<ArrayBuffer> {
  return withMemoryLimit(withLargeMemorySteps(readFileSync(join(FOLDER, 'llvm.core.wasm'))));
}

export function loadLlvm(): Promise<WebAssembly.Module> {
  return (llvm ??= WebAssembly.compile(llvmBinary()));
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
