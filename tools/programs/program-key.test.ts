import { expect, test } from 'vitest';
import { mountedPacks } from '../compiler/build-pack';
import { programKeys } from './program-key';

/** Whether each key stays the same when one file of the packs gains a line. */
async function keptAfterChange(code, path, language = 'c') {
  const source = { code, language, target: 'ucrt', debug: false };
  const files = await mountedPacks(source);
  expect(files.has(path)).toBe(true);
  const changed = new Map(files).set(path, Buffer.concat([files.get(path), Buffer.from('\n')]));
  const [before, after] = [await programKeys(source, files), await programKeys(source, changed)];
  return { success: before.success === after.success, failure: before.failure === after.failure };
}

test.each(['ucrt/include/conio.h', 'ucrt/imports.txt', 'ucrt/manifest.json'])(
  'a change to %s compiles again only a program that had failed',
  async (path) => {
    expect(await keptAfterChange('#include <stdio.h>', path)).toEqual({ success: true, failure: false });
  },
);

test.each([
  ['#include <string.h>', 'ucrt/include/errno.h'],
  ['#include <SYS\\Stat.h>', 'ucrt/include/sys/stat.h'],
  ['#include "stdafx.h"', 'ucrt/include/tchar.h'],
  ['#define NAME <conio.h>\n#include NAME', 'ucrt/include/conio.h'],
  ['int main(void) { _getch(); }', 'ucrt/include/conio.h'],
  ['', 'ucrt/lib/layout.o'],
  ['#include <vector>', 'cpp/include/__config_site', 'cpp'],
  ['#include <cstdio>', 'ucrt/include/stdio.h', 'cpp'],
  ['', 'cpp/lib/libcxx-wide.o', 'cpp'],
])('%j is compiled again after a change to %s', async (code, path, language = undefined) => {
  expect((await keptAfterChange(code, path, language)).success).toBe(false);
});
