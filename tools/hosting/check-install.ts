// `npm run check:install -- [--whole] [--from pack|git] [--scope local|global]`: installs the last commit as a user
// would, and runs it from there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { CACHE_FOLDERS } from '../build/prune-cache';
import { CACHE, ROOT } from '../paths';
import { temporaryFolder } from '../temporary-folder';
import { checkRun, checkServe, whileReadOnly, type Installed } from './installed-checks';

const { values } = parseArgs({
  options: { whole: { type: 'boolean' }, from: { type: 'string' }, scope: { type: 'string' } },
});
const scratch = temporaryFolder();
const clone = join(scratch, 'clone');

/** As in a user's shell: without the settings that `npm run` and Runref's own variables pass down. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|RUNREF_)/.test(name)));

function output(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env: env as NodeJS.ProcessEnv, encoding: 'utf8', stdio: 'pipe' });
}

function installableFrom(name: string): string {
  if (name === 'git') return `git+${pathToFileURL(clone).href}`;
  // Packing bundles the command line, which takes the dependencies.
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  return join(clone, output(clone, 'npm', 'pack', '--silent').trim());
}

/** Compiled programs are keyed by content, so the checkout's serve any installation. */
function shareCompileCache(cache: string): void {
  mkdirSync(cache, { recursive: true });
  for (const name of CACHE_FOLDERS.filter((folder) => existsSync(join(CACHE, folder)))) {
    symlinkSync(join(CACHE, name), join(cache, name));
  }
}

/** A project hoists the dependencies beside Runref; a global installation nests them inside it. */
function install(source: string, scope: string, home: string): Installed {
  const prefix = join(home, 'prefix');
  mkdirSync(prefix, { recursive: true });
  if (scope === 'global') output(home, 'npm', 'install', '--global', '--install-links', '--prefix', prefix, source);
  else {
    writeFileSync(join(prefix, 'package.json'), '{}');
    output(prefix, 'npm', 'install', source);
  }
  const modules = join(prefix, scope === 'global' ? 'lib/node_modules/runref/node_modules' : 'node_modules');
  assert(existsSync(join(modules, 'next')) && !existsSync(join(modules, 'vitest')), 'Only dependencies are installed.');
  const command = join(prefix, scope === 'global' ? 'bin/runref' : 'node_modules/.bin/runref');
  return { prefix, command, cwd: home, env: { ...env, HOME: home, XDG_CACHE_HOME: '' } };
}

async function check(name: string, source: string, scope: string, isWhole: boolean): Promise<void> {
  console.log(`Installing from ${name}, ${scope}`);
  const home = join(scratch, `${name} ${scope}`);
  const started = performance.now();
  const installed = install(source, scope, home);
  console.log(`Installed in ${((performance.now() - started) / 1000).toFixed(0)} s`);
  // One scope finds the user's cache by itself, and the other is told where it is.
  const userCache = join(home, process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'runref');
  const cache = scope === 'global' ? userCache : join(home, 'chosen');
  if (cache !== userCache) installed.env.RUNREF_CACHE_DIR = cache;
  shareCompileCache(cache);

  await whileReadOnly(installed.prefix, async () => {
    checkRun(installed);
    await checkServe(installed, isWhole ? [] : ['content/crt/strtok_s', 'content/crt/strlen']);
  });
  assert.equal(readdirSync(join(cache, 'sites')).length, 1, 'The site is built in the cache.');
  rmSync(home, { recursive: true });
  console.log(`From ${name}, ${scope}: run and serve work`);
}

function chosen(choices: string[], choice?: string): string[] {
  assert(!choice || choices.includes(choice), `Choose ${choices.join(' or ')}, not ${choice}.`);
  return choice ? [choice] : choices;
}

try {
  output(scratch, 'git', 'clone', '--quiet', ROOT, clone);
  let isWhole = values.whole ?? false;
  for (const name of chosen(['pack', 'git'], values.from)) {
    const source = installableFrom(name);
    for (const scope of chosen(['local', 'global'], values.scope)) {
      await check(name, source, scope, isWhole);
      isWhole = false;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
