import { directoryOf } from '../../runtime/toolchain/llvm/compiler-disk';
import { cached, hashOf } from '../cache';
import { CLANG_VERSION, clangResource, loadLlvm } from './clang-package';

/** The types whose size in the prebuilt library is not their size on Windows. */
const MISMATCHED =
  /\b(wchar_t|long double)\b|^std::__2::w(cin|cout|cerr|clog)$|^std::__2::(to_wstring|stold|__locale::__strtold)\b/;

async function symbolNames(archive: Uint8Array, ...flags: string[]): Promise<string[]> {
  const command = ['nm', '--no-sort', '--just-symbol-name', '--quiet', ...flags, 'library.a'];
  const { succeeded, log } = await (await loadLlvm()).run(command, directoryOf(new Map([['library.a', archive]])));
  if (!succeeded) throw new Error(log);
  return log.split('\n');
}

/**
 * libc++.a with every symbol that involves a mismatched type renamed, so that the library goes on using its own
 * versions and a program can never link to them. The names keep their length, so nothing else in the file moves.
 */
export function libcxxArchive(): Promise<Uint8Array> {
  return cached(`support/libc++-${hashOf([CLANG_VERSION, MISMATCHED.source])}.a`, async () => {
    const archive = clangResource('lib/wasm32-wasip1/libc++.a');
    const [mangled, readable] = [await symbolNames(archive), await symbolNames(archive, '--demangle')];
    const hidden = new Set(
      mangled.filter((name, index) => name.startsWith('_Z') && MISMATCHED.test(readable[index] ?? '')),
    );
    const renamed = Buffer.from(archive);
    for (const name of hidden) {
      for (let at = renamed.indexOf(name); at >= 0; at = renamed.indexOf(name, at + 1)) renamed.write('_Y', at);
    }
    return renamed;
  });
}
