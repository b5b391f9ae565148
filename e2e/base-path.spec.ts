// Builds two pages under a base path, in a folder of their own, and serves them as a plain static host would.
// With RUNREF_HOSTED_URL, such as http://127.0.0.1:8080/docs, it visits that deployment instead.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { hashOf } from '../tools/cache';
import { filesIn, ROOT } from '../tools/paths';
import { temporaryFolder } from '../tools/temporary-folder';
import { loopbackServer } from './loopback';
import { recordRequests, widget } from './widget';

const BASE = '/team/docs';
const PAGES = ['content/crt/strtok_s', 'content/crt/strlen'];

let site = process.env.RUNREF_HOSTED_URL?.replace(/\/$/, '') ?? '';
let out: string | undefined;
const cleanups: (() => void)[] = [];

/** Returns the folder of the built site. */
function buildInNewFolder(variables = {}) {
  test.setTimeout(1_800_000);
  const workspace = temporaryFolder();
  cleanups.push(() => rmSync(workspace, { recursive: true }));
  const env = { ...process.env, ...variables, RUNREF_BUILD_DIR: workspace };
  execFileSync(process.execPath, [join(ROOT, 'bin/runref.mjs'), 'build', '--base-path', `${BASE}/`, ...PAGES], { env });
  return join(workspace, 'out');
}

test.beforeAll(async () => {
  if (site) return;
  out = buildInNewFolder();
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

test('another folder, locale, time zone and number of workers give the same files', () => {
  test.skip(!out, 'The files are on another host.');
  const hashes = (folder = '') => filesIn(folder).map((path) => [relative(folder, path), hashOf([readFileSync(path)])]);
  // Next.js takes its number of workers from CIRCLE_NODE_TOTAL.
  const again = buildInNewFolder({ LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo', CIRCLE_NODE_TOTAL: '3' });
  expect(hashes(again)).toEqual(hashes(out));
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
