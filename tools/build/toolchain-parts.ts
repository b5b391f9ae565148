// The compiler as a browser downloads it.
import { createTar } from 'nanotar';
import type { ToolchainDownloads } from '../../lib/runner/protocol';
import { HEADER_SETS } from '../../runtime/toolchain/compile/precompiled-headers';
import type { PackName } from '../../runtime/toolchain/packs';
import { LIBRARY_NAMES } from '../../runtime/toolchain/source';
import { cached, hashOf } from '../cache';
import { buildPack } from '../compiler/build-pack';
import { llvmBinary } from '../compiler/clang-package';
import { precompile } from '../compiler/precompile';
import { packDownload } from './pack-download';

export type PartName = keyof ToolchainDownloads;
export type PackedPartName = Exclude<PartName, 'decoder'>;

export const PART_NAMES: PartName[] = [
  'decoder',
  'llvm',
  ...LIBRARY_NAMES,
  'cpp',
  ...HEADER_SETS.map(({ name }) => name),
];

async function tarOf(name: PackName): Promise<Uint8Array> {
  const files = [...(await buildPack(name))].map(([path, data]) => ({ name: path, data }));
  // A fixed time keeps the hash, and so readers' caches, the same from build to build.
  return createTar(files, { attrs: { mtime: 0 } });
}

export async function packedPart(name: PackedPartName): Promise<Uint8Array> {
  const set = HEADER_SETS.find((candidate) => candidate.name === name);
  const data = await (name === 'llvm' ? llvmBinary() : set ? precompile(set) : tarOf(name as PackName));
  return cached(`toolchain/${name}-${hashOf([data])}.br`, () => packDownload(data));
}
