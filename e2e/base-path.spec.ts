// Builds two pages under a base path, in a folder of their own, and serves them as a plain static host would.
// With RUNREF_HOSTED_URL, such as http://127.0.0.1:8080/docs, it visits that deployment instead.
import { execFileSync, spawn } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { hashOf } from '../tools/cache';
import { filesIn, ROOT } from '../tools/paths';
import { temporaryFolder } from '../tools/temporary-folder';
import { loopbackServer } from './loopback';
import { recordRequests, widget } from './widget';

const BASE = '/team/docs';
const PREVIEW_PORT = 4320;
const PAGES = ['content/crt/strtok_s', 'content/crt/strlen'];

let site = process.env.RUNREF_HOSTED_URL?.replace(/\/$/, '') ?? '';
let out: string | undefined;
const cleanups: (() => void)[] = [];

const commandFor = (...args: string[]) => [join(ROOT, 'bin/runref.mjs'), ...args, '--base-path', `${BASE}/`, ...PAGES];

function inNewFolder(variables = {}) {
  test.setTimeout(1_800_000);
  const cwd = temporaryFolder();
  cleanups.push(() => rmSync(cwd, { recursive: true, maxRetries: 5 }));
  return { cwd, env: { ...process.env, ...variables, RUNREF_BUILD_DIR: cwd } };
}

test.beforeAll(async () => {
  if (site) return;
  const options = inNewFolder();
  execFileSync(process.execPath, commandFor('build'), options);
  out = join(options.cwd, 'out');
  const [serveFile, notFoundPage] = [sirv(out), readFileSync(join(out, '404.html'))];
  const server = await loopbackServer((request, response) => {
    const notFound = () => void response.writeHead(404, { 'Content-Type': 'text/html' }).end(notFoundPage);
    if (!request.url?.startsWith(`${BASE}/`)) return notFound();
    serveFile(Object.assign(request, { url: request.url.slice(BASE.length) }), response, notFound);
  });
  cleanups.push(server.close);
  site = server.origin + BASE;
});
test.afterAll(() => cleanups.forEach((cleanup) => cleanup()));

test('while it builds, serve answers with progress, then with pages whose tabs outlast the build', async ({ page }) => {
  test.skip(!out, 'The files are on another host.');
  const options = inNewFolder({ LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo' });
  const server = spawn(process.execPath, commandFor('serve', '--port', String(PREVIEW_PORT)), options);
  cleanups.unshift(() => server.kill());
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const preview = `http://127.0.0.1:${PREVIEW_PORT}${BASE}`;
  async function printed(start: string) {
    for (let line = await lines.next(); !line.value?.startsWith(start); line = await lines.next()) {
      if (line.done) throw new Error(`runref serve ended before it printed "${start}": ${server.stderr.read()}`);
    }
  }

  await printed('Building the site');
  const early = await fetch(`${preview}/crt/strtok_s/`);
  expect([early.status, await early.text()]).toEqual([503, expect.stringContaining('Runref is being built')]);

  // The page is taken at once and shown later, so that it does not matter how quick the browser is.
  await printed(`Runref is at ${preview}/`);
  let response = await fetch(`${preview}/crt/strtok_s/`);
  while (response.status === 503) response = await fetch(`${preview}/crt/strtok_s/`);
  const body = await response.text();
  expect(body).toContain('llvm-pending-');
  await printed('The whole site is built');
  await page.route('**/strtok_s/', (route) => route.fulfill({ body, contentType: 'text/html' }));
  await page.goto(`${preview}/crt/strtok_s/`);
  const example = widget(page, 'split');
  await example.type('int main(void) { return 6 * 7; }');
  await example.run();
  await expect(example.output).toContainText('exit code 42');

  await test.step('another folder, locale and time zone gave the same files', () => {
    const hashes = (folder = '') =>
      filesIn(folder).map((path) => [relative(folder, path), hashOf([readFileSync(path)])]);
    expect(hashes(join(options.cwd, 'out'))).toEqual(hashes(out));
  });
});

test('no link in any page leaves the base path', () => {
  test.skip(!out, 'The files are on another host.');
  const pages = filesIn(out ?? '', /\.html$/).map((path) => readFileSync(path, 'utf8'));
  const urls = pages.flatMap((html) => [
    ...html.matchAll(/<(?!link rel="preconnect")[^<>]* (?:href|src|action)="(\/[^"]*)"/g),
  ]);
  expect(urls.length).toBeGreaterThan(pages.length);
  expect(urls.filter(([, url]) => !url?.startsWith(`${BASE}/`)).map(([tag]) => tag)).toEqual([]);
});

test('a reader finds, runs, edits and shares an example without a request outside the site', async ({ page }) => {
  const { urls } = recordRequests(page);
  const failures: string[] = [];
  page.on('pageerror', ({ message }) => failures.push(message));
  page.context().on('response', (response) => response.status() >= 400 && failures.push(response.url()));

  await page.goto(`${site}/`);
  await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'C runtime' }).click();
  await expect(page).toHaveURL(`${site}/crt/`);
  await page.waitForLoadState('networkidle');
  await page.getByRole('combobox').first().fill('strle');
  await page.getByRole('option').first().click();
  await expect(page).toHaveURL(`${site}/crt/strlen/`);

  expect((await page.goto(`${site}/crt/strlne/`))?.status()).toBe(404);
  await page.getByRole('main').getByRole('link', { name: 'strlen', exact: true }).click();
  await expect(page).toHaveURL(`${site}/crt/strlen/`);
  await page.goto(`${site}/go?q=wcstok_s`);
  await expect(page).toHaveURL(`${site}/crt/strtok_s/`);

  const example = widget(page, 'split');
  await example.run();
  await expect(example.output).toContainText('blue   rest: ""');
  await example.type('#include <stdio.h>\nint main(void) { printf("%d edited", 6 * 7); }');
  await example.run();
  await expect(example.output).toContainText('42 edited');

  const link = await example.share();
  expect(link).toContain(`${site}/crt/strtok_s/#`);
  const recipient = await page.context().newPage();
  await recipient.goto(link);
  await expect(widget(recipient, 'split').root).toContainText('6 * 7');

  expect(urls.filter((url) => !url.startsWith(`${site}/`))).toEqual([]);
  expect(failures).toEqual([`${site}/crt/strlne/`]);
});
