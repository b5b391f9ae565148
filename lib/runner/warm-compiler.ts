import { headerSetFor } from '../../runtime/toolchain/compile/precompiled-headers';
import { packsFor } from '../../runtime/toolchain/packs';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { areKept } from './download';
import type { RunnerAssets, ToolchainDownloads } from './protocol';
import { compile } from './runner';
import { leadingLines } from '../../runtime/toolchain/source-text/leading-lines';

/** The kinds of program that have come: the parts that each needs and, in C, the headers that are precompiled for it. */
const seen = new Set<string>();

/**
 * Starts the compiler while the reader types, if an earlier visit has downloaded it. Only Run may start a download.
 * Whatever fails here is reported when Run meets it.
 */
export async function warmCompiler(assets: RunnerAssets, source: ProgramSource): Promise<void> {
  const set = headerSetFor(source);
  const parts: (keyof ToolchainDownloads)[] = ['decoder', 'llvm', ...packsFor(source), ...(set ? [set.name] : [])];
  const headers = source.language === 'c' ? leadingLines(source.code).map(({ text }) => text) : [];
  const kind = [...parts, ...headers].join();
  if (seen.has(kind)) return;
  seen.add(kind);
  if (!(await areKept(parts.flatMap((name) => assets.toolchain[name] ?? [])))) return;
  await compile(assets, source, new AbortController().signal, () => {}, true).catch(() => {});
}
