import { readFileSync } from 'node:fs';
import type { Download, ToolchainDownloads } from '../../lib/runner/protocol';
import { HEADER_SETS } from '../../runtime/toolchain/compile/precompiled-headers';
import { runJob, type Priority } from '../jobs/job-pool';
import { cppPrerequisites } from '../jobs/prerequisites';
import { resolvePackage } from '../paths';
import type { PublicFiles } from './public-files';
import { PART_NAMES, type PartName } from './toolchain-parts';

export async function publishPart(output: PublicFiles, name: PartName, priority?: Priority): Promise<Download> {
  if (name === 'decoder') {
    const decoder = readFileSync(resolvePackage('brotli-dec-wasm/web/bg.wasm'));
    return { url: output.writeHashed('toolchain/decoder-*.wasm', decoder), bytes: decoder.length };
  }
  const set = HEADER_SETS.find((candidate) => candidate.name === name);
  if (set || name === 'cpp') await cppPrerequisites(set);
  const packed = await runJob('packedPart', name, priority);
  // The browser's worker unpacks these itself. They are not named .br, or a host might do it first.
  return { url: output.writeHashed(`toolchain/${name}-*.bin`, packed), bytes: packed.length };
}

export async function allDownloads(
  downloadOf: (name: PartName) => Download | Promise<Download>,
): Promise<ToolchainDownloads> {
  return Object.fromEntries(await Promise.all(PART_NAMES.map(async (name) => [name, await downloadOf(name)])));
}
