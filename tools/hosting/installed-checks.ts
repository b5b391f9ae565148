import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface Installed {
  /** Holds the package and its dependencies. */
  prefix: string;
  command: string;
  cwd: string;
  env: Record<string, string | undefined>;
}

const PROGRAMS = {
  'hello.c': '#include <stdio.h>\nint main(void) { printf("%d", 6 * 7); return 3; }',
  'hello.cpp': '#include <iostream>\nint main() { std::cout << 6 * 7; return 3; }',
};

/** Permissions do not stop the superuser, so this also looks for anything that was written. */
export async function whileReadOnly(folder: string, use: () => Promise<void>): Promise<void> {
  execFileSync('chmod', ['-R', 'a-w', folder]);
  const start = Date.now();
  try {
    await use();
  } finally {
    execFileSync('chmod', ['-R', 'u+w', folder]);
  }
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const written = names.filter((name) => lstatSync(join(folder, name)).mtimeMs > start);
  assert.deepEqual(written, [], 'Nothing is written into the installation.');
}

export function checkRun({ command, cwd, env }: Installed): void {
  for (const [name, code] of Object.entries(PROGRAMS)) {
    writeFileSync(join(cwd, name), code);
    const options = { cwd, env: env as NodeJS.ProcessEnv, encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync(command, ['run', name], options);
    assert.deepEqual({ status, stdout, stderr }, { status: 3, stdout: '42', stderr: '' });
  }
}

async function download(url: URL): Promise<string> {
  const response = await fetch(url);
  assert.equal(response.status, 200, url.href);
  return response.text();
}

/** A page, with the scripts, styles, programs, workers and compiler that it names. */
async function checkSite(site: string): Promise<void> {
  const html = await download(new URL('crt/strtok_s/', site));
  assert.match(html, /<head><meta http-equiv="Content-Security-Policy"/);
  const assets = [...new Set(html.match(/\/(assets|_next\/static)\/[\w./+~-]+\.\w+/g))];
  for (const kind of [/\.css$/, /\.wasm$/, /\/workers\//, /\/toolchain\//]) {
    assert(
      assets.some((url) => kind.test(url)),
      `The page names no file like ${kind}.`,
    );
  }
  for (const url of assets) await download(new URL(url, site));
  assert.match(await download(new URL('catalog.json', site)), /"wcstok_s"/);
}

/** Returns what the command printed before it was ready. */
async function serveOnce({ command, cwd, env }: Installed, folders: string[]): Promise<string> {
  const args = ['serve', '--wait', '--port', '0', ...folders];
  const server = spawn(command, args, { cwd, env: env as NodeJS.ProcessEnv, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  let log = '';
  try {
    for await (const line of createInterface(server.stdout)) {
      const site = /^Runref is at (http:\/\/127\.0\.0\.1:\d+\/)$/.exec(line)?.[1];
      if (site) return await checkSite(site).then(() => log);
      log += `${line}\n`;
    }
    throw new Error(`runref serve ended without serving:\n${log}`);
  } finally {
    server.kill();
    await ended;
  }
}

export async function checkServe(installed: Installed, folders: string[]): Promise<void> {
  assert.match(await serveOnce(installed, folders), /Building the site.*Examples: \d+ of/s);
  assert.equal(await serveOnce(installed, folders), '', 'The second start builds nothing.');
}
