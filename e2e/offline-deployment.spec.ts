import { expect, type Page } from '@playwright/test';
import { isHashed, isPage } from '../lib/offline/manifest';
import { BASE_PATH } from '../lib/pages/base-path';
import {
  builtFiles,
  FIRST_EDITION,
  savePanel,
  SECOND_EDITION,
  secondEdition,
  stored,
  test,
  visit,
} from './offline-site';
import { expectAccessible, widget } from './widget';

const footer = (page: Page) => page.getByRole('contentinfo');
const notice = (page: Page) => page.getByRole('complementary', { name: 'Update' });
const compilerParts = async (page: Page) => (await stored(page, 'runref-toolchain')).flat();
/** By name alone: opening a cache while it is being removed would make it again. */
const buildCount = (page: Page) =>
  page.evaluate(async () => (await caches.keys()).filter((name) => name.startsWith('runref-build')).length);

test('a deployment reaches readers at once, and an open tab keeps its own build', async ({ page, context, host }) => {
  const first = builtFiles();
  await host.deploy(first);
  await visit(page, host.url('/crt/qsort/'));
  await visit(page, host.url('/crt/printf/'));
  await visit(page, host.url('/crt/strtok_s/'));
  await host.deploy(secondEdition(first));

  const newTab = await context.newPage();
  await visit(newTab, host.url('/crt/qsort/'));
  await expect(footer(newTab)).toContainText(SECOND_EDITION);
  expect(host.requests.filter((url) => isHashed(url) && first.has(url))).toEqual([]);

  // The server no longer has this tab's program or worker.
  await widget(page, 'split').run();
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
  await notice(page).getByRole('button', { name: 'Reload' }).click();
  await expect(footer(page)).toContainText(SECOND_EDITION);
  await expect.poll(() => buildCount(page)).toBe(1);
  await expect(notice(page)).toBeHidden();

  await host.stop();
  await page.goto(host.url('/crt/printf/'));
  await expect(footer(page)).toContainText(SECOND_EDITION);
});

test('a tab whose files are gone is told to reload, and keeps its code', async ({ page, host }) => {
  const first = builtFiles();
  await host.deploy(first);
  await visit(page, host.url('/crt/strtok_s/'));
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await host.deploy(secondEdition(first));
  const example = widget(page, 'split');
  await example.press('Run');
  await expect(notice(page)).toContainText('Runref has been updated');
  await expectAccessible(page);
  await example.type('int mine;');
  await notice(page).getByRole('button', { name: 'Reload' }).click();
  await expect(footer(page)).toContainText(SECOND_EDITION);
  await expect(example.root).toContainText('int mine;');
});

test('a saved copy stays whole until a half-finished deployment is complete', async ({ page, host }) => {
  const first = builtFiles();
  await host.deploy(first);
  await visit(page, host.url('/offline/'));
  const panel = savePanel(page);
  await panel.save();
  const firstParts = await compilerParts(page);

  await host.deploy(secondEdition(first));
  host.interfere = (url, response) => url === '/crt/qsort/' && response.end(first.get(url));
  await visit(page, host.url('/crt/strtok_s/'));
  await expect(footer(page)).toContainText(SECOND_EDITION);
  await page.goto(host.url('/offline/'));
  await expect(panel.status).toContainText('An earlier version is saved');
  await panel.press(/^Update/);
  await expect(panel.alert).toContainText('/crt/qsort/ arrived with the wrong content');

  await host.stop();
  for (const path of ['/crt/qsort/', '/crt/strtok_s/']) {
    await page.goto(host.url(path));
    await expect(footer(page)).toContainText(FIRST_EDITION);
  }
  await widget(page, 'split').run();
  expect(await compilerParts(page)).toEqual(expect.arrayContaining(firstParts));

  // Back online, the rest comes without a click, and the stale page says that it is stale.
  host.interfere = undefined;
  await host.start();
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await notice(page).getByRole('button', { name: 'Reload' }).click();
  await expect.poll(() => buildCount(page)).toBe(1);
  await expect
    .poll(async () => (await compilerParts(page)).filter((path) => path.includes('/llvm')))
    .toEqual([expect.stringMatching(/new\.\w+$/)]);
  expect(host.requests.filter((url) => isHashed(url) && first.has(url))).toEqual([]);
  await host.stop();
  await page.goto(host.url('/crt/qsort/'));
  await expect(footer(page)).toContainText(SECOND_EDITION);
});

test('after one page is corrected, a saved copy fetches only that page and the search text', async ({ page, host }) => {
  const first = builtFiles();
  await host.deploy(first);
  await visit(page, host.url('/offline/'));
  const panel = savePanel(page);
  await panel.save();

  const second = secondEdition(first, { correctedPages: /^\/crt\/qsort\/$/, renamedFiles: /\/search\/text-/ });
  const { pages, files } = await host.deploy(second);
  const changed = [...pages, ...files].filter(({ url }) => url === '/crt/qsort/' || !first.has(url));
  expect(changed).toHaveLength(2);
  await page.evaluate(() => dispatchEvent(new Event('online')));
  // The panel shows no less than 0.1 MB.
  const megabytes = Math.max(changed.reduce((total, { download }) => total + download, 0) / 1e6, 0.1);
  await expect(panel.root.getByRole('button', { name: /^Update/ })).toHaveText(`Update (${megabytes.toFixed(1)} MB)`);
  await notice(page).getByRole('button', { name: 'Reload' }).click();
  await expect(panel.status).toHaveText('Everything is saved and up to date.');
  await expect.poll(() => buildCount(page)).toBe(1);
  // The open page is fetched because the reader reloads it.
  const fetched = host.requests.filter((url) => (isPage(url) || isHashed(url)) && !url.includes('/offline/'));
  expect(new Set(fetched)).toEqual(new Set(changed.map(({ url }) => url)));

  await host.stop();
  await page.goto(host.url('/crt/qsort/'));
  await expect(footer(page)).toContainText(SECOND_EDITION);
  await page.goto(host.url('/crt/strtok_s/'));
  await widget(page, 'split').run();
  await page.getByRole('combobox', { name: 'Search' }).fill('strtok_s fields vanish');
  await expect(page.getByRole('listbox', { name: 'Results' }).locator('mark').first()).toHaveText('fields');
});

test('a sign-in page is never stored in place of the site', async ({ page, host }) => {
  await host.deploy(builtFiles());
  await visit(page, host.url('/crt/strtok_s/'));
  const before = await stored(page);
  host.interfere = (_, response) => response.setHeader('Content-Type', 'text/html').end('<h1>Sign in</h1>');
  await page.goto(host.url('/offline/'));
  await expect(page.getByRole('heading')).toHaveText('Sign in');
  const fontOrProgram = [...builtFiles().keys()].find((url) => isHashed(url) && !before[0].includes(BASE_PATH + url));
  await page.evaluate((url) => fetch(url).then((response) => response.text()), host.url(fontOrProgram ?? ''));
  await host.stop();
  await page.goto(host.url('/offline/'));
  await expect(savePanel(page).alert.or(savePanel(page).status)).toContainText('could not be reached');
  expect(await stored(page)).toEqual(before);
});

test('two sites on one origin keep out of each other’s caches', async ({ page, host }) => {
  const inner = `${BASE_PATH}/inner`;
  const part = '/assets/toolchain/llvm-0123.bin';
  const innerSite = (text: string) =>
    new Map([
      ['/', Buffer.from(`<html><head><title>Inner</title></head><h1>${text}</h1><a href="${inner}${part}"></a>`)],
      [part, Buffer.from('llvm')],
    ]);
  const visitInner = async () => {
    await page.goto(host.url('/', inner));
    await page.evaluate(async () => {
      const { active, waiting, installing } = await navigator.serviceWorker.register('service-worker.js');
      const build = document.querySelector<HTMLMetaElement>('[name=runref-build]')?.content;
      (active ?? waiting ?? installing)?.postMessage({ build, loaded: [] });
    });
    await expect(page.locator('html[data-visited]')).toBeAttached();
  };
  await host.deploy(builtFiles());
  await visit(page, host.url('/offline/'));
  await savePanel(page).save();
  const outerBefore = [await stored(page), await compilerParts(page)];

  for (const text of ['One', 'Two']) {
    await host.deploy(innerSite(text), inner);
    await visitInner();
  }
  expect([await stored(page), await compilerParts(page)]).toEqual(outerBefore);

  await page.evaluate(async (url) => (await caches.open('runref-toolchain')).add(url), inner + part);
  await visit(page, host.url('/offline/'));
  await savePanel(page).press('Remove');
  await expect(savePanel(page).status).toContainText('Removed');
  expect(await compilerParts(page)).toEqual([inner + part]);
  await host.stop();
  await page.goto(host.url('/', inner));
  await expect(page.getByRole('heading')).toHaveText('Two');
});
