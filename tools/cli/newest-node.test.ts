import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CACHE } from '../paths';
import { spawnRunref } from './spawn-runref';

const NEWEST_LTS = 26;

/** From npm, where each system has a package with Node's own build. It is no dependency, or it would shadow `node`. */
function installNode() {
  const system = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  const name = system === 'darwin-arm64' ? `node-bin-${system}` : `node-${system}`;
  const folder = join(CACHE, `node-${NEWEST_LTS}`);
  const node = join(folder, 'node_modules', name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const command = `npm install --no-save --no-audit --no-fund --prefix "${folder}" ${name}@${NEWEST_LTS}`;
  const installation = existsSync(node) ? undefined : spawnSync(command, { shell: true, encoding: 'utf8' });
  const version = spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout;
  return version?.startsWith(`v${NEWEST_LTS}.`) ? { node } : { problem: installation?.stderr ?? 'it does not start' };
}

const PROGRAMS = {
  'threads.c': `#include <process.h>
#include <stdio.h>
#include <windows.h>
unsigned __stdcall work(void *text) { Sleep(5); fputs(text, stdout); return 0; }
int main(void) {
    HANDLE thread = (HANDLE)_beginthreadex(NULL, 0, work, "2", 0, NULL);
    putchar('4');
    WaitForSingleObject(thread, INFINITE);
    return 3;
}`,
  'streams.cpp': '#include <iostream>\nint main() { std::cout << 6 * 7; return 3; }',
};

test(`the command line works on Node ${NEWEST_LTS}, with nothing of Node's on stderr`, ({ skip }) => {
  const { node, problem } = installNode();
  if (!node) {
    console.warn(`Node ${NEWEST_LTS} could not be installed, so the command line was not tried on it: ${problem}`);
    skip();
  }
  for (const name of Object.keys(PROGRAMS)) {
    expect(spawnRunref(PROGRAMS, ['run', name], { node })).toEqual({ status: 3, stdout: '42', stderr: '' });
  }
});
