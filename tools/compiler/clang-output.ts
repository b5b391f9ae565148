import { directoryOf, readFile, writeText } from '../../runtime/toolchain/llvm/compiler-disk';
import type { Files } from '../../runtime/toolchain/packs';
import { cached, hashOf } from '../cache';
import { CLANG_VERSION, loadLlvm } from './clang-package';
import { hashOfPack, mentionedHeaders, reachableFiles } from './reachable-files';

/**
 * What a clang command writes for one source file. Clang sees only the headers that are hashed, so the cached file
 * cannot be stale, and a change to any other header keeps it.
 * @param cacheName Its `*` becomes the hash.
 */
export function cachedClangOutput(
  cacheName: string,
  command: string[],
  [sourceName, text]: [string, string],
  headers: Files,
): Promise<Uint8Array> {
  const reachable = reachableFiles(mentionedHeaders(text), headers, command);
  return cached(cacheName.replace('*', hashOf([CLANG_VERSION, ...command, text, hashOfPack(reachable)])), async () => {
    const root = directoryOf(reachable);
    writeText(root, sourceName, text);
    const { succeeded, log } = await (await loadLlvm()).run(command, root);
    const output = readFile(root, command[command.indexOf('-o') + 1] ?? '');
    if (!succeeded || !output) throw new Error(log);
    return output;
  });
}
