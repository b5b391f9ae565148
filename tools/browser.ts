import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const CHROMIUM_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];
const WEBKIT_COMMANDS = ['WebKitWebDriver', 'xvfb-run', 'xauth'];

export function findCommand(name: string): string | undefined {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return paths.find((path) => existsSync(path));
}

/** `CHROMIUM_PATH`, else Playwright's own download, else one on the PATH. */
export function findChromium(): string | undefined {
  const paths = [chromium.executablePath(), ...CHROMIUM_COMMANDS.map(findCommand)];
  return process.env.CHROMIUM_PATH ?? paths.find((path) => path && existsSync(path));
}

/** `FIREFOX_PATH`, else Debian's. Ubuntu's `firefox` is a snap, which cannot read a temporary profile. */
export function findFirefox(): string | undefined {
  return process.env.FIREFOX_PATH ?? findCommand('firefox-esr');
}

/** WebKitGTK's own small browser, if the programs that drive it are there too. */
export function findWebKit(): string | undefined {
  if (!WEBKIT_COMMANDS.every(findCommand)) return undefined;
  const libraryFolders = readdirSync('/usr/lib').filter((name) => name.includes('-linux-'));
  return libraryFolders
    .flatMap((name) => ['webkit2gtk-4.1', 'webkitgtk-6.0'].map((api) => join('/usr/lib', name, api, 'MiniBrowser')))
    .find((path) => existsSync(path));
}

export interface TestBrowser {
  name: string;
  find(): string | undefined;
  debianPackages: string[];
}

export const CHROMIUM: TestBrowser = { name: 'Chromium', find: findChromium, debianPackages: ['chromium'] };
export const FIREFOX: TestBrowser = { name: 'Firefox', find: findFirefox, debianPackages: ['firefox-esr'] };
export const WEBKIT: TestBrowser = {
  name: 'WebKit',
  find: findWebKit,
  debianPackages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
};

/** Why the tests in Firefox or WebKit cannot run on this computer, or undefined if they can. */
export function reasonToSkip({ name, find, debianPackages }: TestBrowser): string | undefined {
  if (process.platform !== 'linux') return `The ${name} tests are skipped, because they run only on Linux.`;
  if (find()) return undefined;
  return `The ${name} tests are skipped, because they need these Debian packages: ${debianPackages.join(', ')}.`;
}
