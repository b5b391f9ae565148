import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../paths';
import { temporaryFolder } from '../temporary-folder';

/** The build folder is occupied, so that no case can start a build. */
function runref(args, variables = {}) {
  const folder = temporaryFolder({ 'app/mine.txt': '' });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = { ...process.env, RUNREF_BUILD_DIR: folder, PORT: '0', ...variables };
  const result = spawnSync(process.execPath, [join(ROOT, 'bin/runref.mjs'), ...args], { env, encoding: 'utf8' });
  expect(readdirSync(folder, { recursive: true })).toEqual(['app', join('app', 'mine.txt')]);
  return `${result.status} ${result.stderr}`;
}

test.each([
  [['serve', '--port', '70000'], {}, /^2 .*A port is a number from 0 to 65535/],
  [['serve'], { PORT: 'http' }, /^2 .*'PORT'.*A port is a number/],
  [['serve', '--host', ''], {}, /^2 .*A host is an address or name/],
  [['serve', '--host', '127.0.0.1:3000'], {}, /^2 .*no scheme or port/],
  [['build', '--base-path', '/a b'], {}, /^2 .*A base path is/],
  [['build'], { RUNREF_ORIGIN: 'example.com' }, /^2 .*'RUNREF_ORIGIN'.*An origin is/],
  [['build'], {}, /^1 .*holds other files. Set RUNREF_BUILD_DIR/],
])('%j with %j is refused with its cause', (args, variables, message) => {
  expect(runref(args, variables)).toMatch(message);
});

test('a port in use is reported before the build starts', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address();
  expect(runref(['serve', '--port', String(port)])).toContain(`2 runref: Port ${port} is in use.`);
});
