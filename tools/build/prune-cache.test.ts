import { readdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { markUsed } from '../cache';
import { temporaryFolder } from '../temporary-folder';
import { pruneCache } from './prune-cache';

const [OLD, USED] = ['a'.repeat(20), 'b'.repeat(20)];

test('only our own unused entries are pruned, and never through a link', () => {
  const kept = [
    `cache/programs/${USED}/a.wasm`,
    `cache/toolchain/llvm-${USED}.gz`,
    'cache/toolchain/notes.txt',
    `cache/other/${OLD}`,
    `shared/iostream-${OLD}.pch`,
  ];
  const pruned = [`cache/programs/${OLD}/a.wasm`, `cache/toolchain/llvm-${OLD}.gz`];
  const folder = temporaryFolder(Object.fromEntries([...kept, ...pruned].map((name) => [name, ''])));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const names = () => readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  for (const name of names()) utimesSync(join(folder, name), 0, 0);
  symlinkSync(join(folder, 'shared'), join(folder, 'cache/precompiled'), 'junction');
  markUsed(join(folder, 'cache/programs', USED));
  markUsed(join(folder, `cache/toolchain/llvm-${USED}.gz`));

  pruneCache(join(folder, 'cache'));
  expect([...kept, ...pruned].filter((name) => names().includes(name))).toEqual(kept);
});
