import { packsFor, type Files, type PackName } from '../../runtime/toolchain/packs';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { cppPack, mountedAt } from './cpp-pack';
import { loadLibrary } from './libraries';
import { libraryPack } from './library-pack';

const built = new Map<PackName, Promise<Files>>();

export function buildPack(name: PackName): Promise<Files> {
  const pack =
    built.get(name) ?? (name === 'cpp' ? buildPack('ucrt').then(cppPack) : loadLibrary(name).then(libraryPack));
  built.set(name, pack);
  return pack;
}

const mounted = new Map<string, Files>();

/** The files that such a program is compiled with, by their paths on the compiler's disk. */
export async function mountedPacks(options: Pick<ProgramSource, 'language' | 'target'>): Promise<Files> {
  const names = packsFor(options);
  let files = mounted.get(names.join());
  if (!files) {
    files = new Map((await Promise.all(names.map(async (name) => mountedAt(name, await buildPack(name))))).flat());
    mounted.set(names.join(), files);
  }
  return files;
}
