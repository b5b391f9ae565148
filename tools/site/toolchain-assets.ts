import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createTar } from 'nanotar';
import { LIBRARY_NAMES } from '../../runtime/toolchain/source';
import type { Download, ToolchainDownloads } from '../../components/runner/protocol';
import type { PackName } from '../../runtime/toolchain/packs';
import { HEADER_SETS } from '../../runtime/toolchain/precompiled-headers';
import { cached, hashOf } from '../cache';
import { buildPack } from '../toolchain/build-pack';
import { llvmBinary } from '../toolchain/clang-package';
import { precompile } from '../toolchain/precompile';
import { packDownload } from './pack-download';
import type { PublicFiles } from './public-files';

async function tarOf(name: PackName): Promise<Uint8Array> {
  const files = [...(await buildPack(name))].map(([path, data]) => ({ name: path, data }));
  // A fixed time keeps the hash, and so readers' caches, the same from build to build.
  return createTar(files, { attrs: { mtime: 0 } });
}

/** The worker unpacks these itself. They are not named .br, or a host might do it first. */
async function publish(output: PublicFiles, name: string, data: Uint8Array): Promise<Download> {
  const packed = await cached(`toolchain/${name}-${hashOf([data])}.br`, () => packDownload(data));
  return { url: output.writeHashed(`toolchain/${name}-*.bin`, packed), bytes: packed.length };
}

export async function publishToolchain(output: PublicFiles): Promise<ToolchainDownloads> {
  const packs: PackName[] = [...LIBRARY_NAMES, 'cpp'];
  const decoder = readFileSync(createRequire(import.meta.url).resolve('brotli-dec-wasm/web/bg.wasm'));
  const downloads: ToolchainDownloads = {
    decoder: { url: output.writeHashed('toolchain/decoder-*.wasm', decoder), bytes: decoder.length },
    llvm: await publish(output, 'llvm', llvmBinary()),
  };
  for (const name of packs) downloads[name] = await publish(output, name, await tarOf(name));
  for (const set of HEADER_SETS) downloads[set.name] = await publish(output, set.name, await precompile(set));
  return downloads;
}
