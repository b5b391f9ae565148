import { precompileCommand } from '../../runtime/toolchain/compile/flags';
import { SET_SOURCE, sourceOfSet, type HeaderSet } from '../../runtime/toolchain/compile/precompiled-headers';
import { mountedPacks } from './build-pack';
import { cachedClangOutput } from './clang-output';

export async function precompile(set: HeaderSet): Promise<Uint8Array> {
  const options = { language: 'cpp', target: set.target, debug: false } as const;
  const [command, files] = [precompileCommand(options), await mountedPacks(options)];
  return cachedClangOutput(`precompiled/${set.name}-*.pch`, command, [SET_SOURCE, sourceOfSet(set)], files);
}
