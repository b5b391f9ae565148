import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FRONT_END } from '../../runtime/toolchain/compile/flags';
import type { Files } from '../../runtime/toolchain/packs';
import { RUNTIME } from '../paths';
import { cachedClangOutput } from './clang-output';

export const SUPPORT = join(RUNTIME, 'toolchain/link/support');

/** Compiles one of the files that are linked into programs. */
export function supportObject(
  name: string,
  flags = ['-fno-builtin', '-O2'],
  headers: Files = new Map(),
): Promise<Uint8Array> {
  const command = [...FRONT_END, ...flags, '-o', 'support.o', name];
  return cachedClangOutput(`support/${name}-*.o`, command, [name, readFileSync(join(SUPPORT, name), 'utf8')], headers);
}
