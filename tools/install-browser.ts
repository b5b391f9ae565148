// Installs the browsers for the end-to-end tests. Chromium is required. Without the others, their tests are skipped.
import { spawnSync } from 'node:child_process';
import { CHROMIUM, findCommand, FIREFOX, reasonToSkip, WEBKIT, type TestBrowser } from './browser';

const INSTALL_MINUTES = 10;

function run(command: string): void {
  console.log(`Installing browsers: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: INSTALL_MINUTES * 60_000 });
}

/** Ubuntu lacks some of Debian's packages, and one unknown name would fail the whole installation. */
function isInApt({ debianPackages }: TestBrowser): boolean {
  const options = { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } } as const;
  return debianPackages.every((name) => /Candidate: \d/.test(spawnSync('apt-cache', ['policy', name], options).stdout));
}

function installWithApt(browsers: TestBrowser[]): void {
  // Without a terminal, nobody can type a password.
  const sudo = process.getuid?.() === 0 ? '' : `sudo ${process.stdin.isTTY ? '' : '--non-interactive '}`;
  run(`${sudo}apt-get update`);
  const packages = browsers.filter(isInApt).flatMap(({ debianPackages }) => debianPackages);
  if (packages.length === 0) return;
  run(`${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages.join(' ')}`);
}

const missing = [CHROMIUM, FIREFOX, WEBKIT].filter(({ find }) => !find());
if (missing.length > 0 && findCommand('apt-get')) installWithApt(missing);
if (!CHROMIUM.find()) run('npx playwright install --no-shell chromium && npx playwright install-deps chromium');

for (const reason of [FIREFOX, WEBKIT].flatMap((browser) => reasonToSkip(browser) ?? [])) console.warn(reason);
if (!CHROMIUM.find()) {
  console.error('Chromium could not be installed. Install it yourself, and put it on the PATH or set CHROMIUM_PATH.');
  process.exitCode = 1;
}
