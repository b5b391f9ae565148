import { headerSetFor } from '../../runtime/toolchain/compile/precompiled-headers';
import { packsFor } from '../../runtime/toolchain/packs';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { areKept } from './download';
import type { RunnerAssets, ToolchainDownloads } from './protocol';
import { compile } from './runner';

/** Each entry names the parts that one kind of program needs. */
const seen = new Set<string>();

/**
 * Starts the compiler while the reader types, if an earlier visit has downloaded it. Only Run may start a download.
 * Whatever fails here is reported when Run meets it.
 */
export async function warmCompiler(assets: RunnerAssets, source: ProgramSource): Promise<void> {
  const set = headerSetFor(source);
  const parts: (keyof ToolchainDownloads)[] = ['decoder', 'llvm', ...packsFor(source), ...(set ? [set.name] : [])];
  if (seen.has(parts.join())) return;
  seen.add(parts.join());
  if (!(await areKept(parts.flatMap((name) => assets.toolchain[name] ?? [])))) return;
  await compile(assets, source, new AbortController().signal, () => {}, true).catch(() => {});
}
