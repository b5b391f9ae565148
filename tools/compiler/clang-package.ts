import { closeSync, fstatSync, openSync, read, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { createTar, parseTar } from 'nanotar';
import { Llvm } from '../../runtime/toolchain/llvm/llvm';
import type { Files } from '../../runtime/toolchain/packs';
import { cached, hashOf } from '../cache';
import { resolvePackage } from '../paths';
import { adaptLlvm } from './llvm-binary';

const FOLDER = dirname(resolvePackage('@yowasp/clang'));

export const CLANG_VERSION = (JSON.parse(readFileSync(join(FOLDER, '../package.json'), 'utf8')) as { version: string })
  .version;

/**
 * How many bytes of a function V8 executes before it optimizes it. With its own default, optimizing LLVM takes longer
 * than all the rest of `runref run`.
 */
const TIERING_BUDGET = { oneProgram: 300_000_000, manyPrograms: 30_000_000 };

let compiled: Promise<WebAssembly.Module> | undefined;
let llvm: Promise<Llvm> | undefined;
let resources: Files | undefined;

/** One read, which goes on in the background while this thread loads other things. */
export async function llvmBinary(): Promise<Uint8Array<ArrayBuffer>> {
  const file = openSync(join(FOLDER, 'llvm.core.wasm'), 'r');
  try {
    const binary = Buffer.allocUnsafeSlow(fstatSync(file).size);
    for (let at = 0; at < binary.length;)
      at += (await promisify(read)(file, binary, at, binary.length - at, at)).bytesRead;
    return adaptLlvm(binary);
  } finally {
    closeSync(file);
  }
}

/** Only the first call's `use` counts. */
export function llvmModule(use: keyof typeof TIERING_BUDGET = 'manyPrograms'): Promise<WebAssembly.Module> {
  if (compiled) return compiled;
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET[use]}`);
  // A run calls few of LLVM's 133,000 functions, so each is checked only when it is called.
  setFlagsFromString('--wasm-lazy-validation');
  return (compiled = llvmBinary().then((binary) => WebAssembly.compile(binary)));
}

/** With no time limit, because a busy machine must not fail a build. */
export function loadLlvm(): Promise<Llvm> {
  return (llvm ??= llvmModule().then((module) => new Llvm(module)));
}

function filesOfTar(tar: Uint8Array): Files {
  return new Map(
    parseTar(tar)
      .filter(({ type }) => type === 'file')
      .map(({ name, data }) => [name.replace(/^\.\//, ''), data ?? new Uint8Array()]),
  );
}

/** The package's whole sysroot, of which we use a small part. */
export function clangResources(): Files {
  return (resources ??= filesOfTar(readFileSync(join(FOLDER, 'llvm-resources.tar'))));
}

/** Part of the sysroot, from a cache that is much quicker to read than the whole. */
export async function someClangResources(paths: RegExp): Promise<Files> {
  const chosen = (): Uint8Array =>
    createTar([...clangResources()].filter(([name]) => paths.test(name)).map(([name, data]) => ({ name, data })));
  return filesOfTar(await cached(`support/sysroot-${hashOf([CLANG_VERSION, paths.source])}.tar`, chosen));
}

export function clangResource(path: string): Uint8Array {
  const data = clangResources().get(path);
  if (!data) throw new Error(`@yowasp/clang ${CLANG_VERSION} has no ${path}.`);
  return data;
}
