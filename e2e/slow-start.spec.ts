// React listens before the page's own code has arrived, and stops the events that it cannot yet handle.
import { expect, test, type Page } from '@playwright/test';
import { hold, widget } from './widget';

/** Text from the example, the error filter and the offline panel. */
const WIDGET_CODE = /Recorded when|codes match|Save everything/;

/** Opens a page and keeps it in that state until the returned function is called. */
async function openSlowly(page: Page, url: string) {
  const release = await hold(page, /_next\/.*\.js/, WIDGET_CODE);
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => Object.keys(document).some((key) => key.startsWith('__reactContainer')));
  return release;
}

test.afterEach(({ page }) => page.unrouteAll({ behavior: 'ignoreErrors' }));

for (const key of ['Control+k', '/']) {
  test(`${key} reaches the search box, and what is typed is searched for`, async ({ page }) => {
    const release = await openSlowly(page, '/intime/createmutex/');
    await page.keyboard.press(key);
    await page.keyboard.type('sleep');
    await expect(page.getByRole('combobox', { name: 'Search' })).toHaveValue('sleep');
    release();
    await expect(page.getByRole('listbox').getByRole('option').first()).toHaveAttribute('href', '/intime/sleep/');
  });
}

test('the theme button works', async ({ page }) => {
  await openSlowly(page, '/crt/strtol/');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the call form answers for a field that was changed and left', async ({ page }) => {
  const release = await openSlowly(page, '/crt/strtol/');
  const form = page.getByRole('group', { name: 'Call form' });
  const base = form.getByRole('textbox', { name: 'base', exact: true });
  await base.fill('16');
  await base.blur();
  release();
  await expect(form.getByRole('region', { name: 'Result' })).toContainText(/returns\s*66/);
});

test('the call form acts on a click', async ({ page }) => {
  const release = await openSlowly(page, '/crt/strtok_s/');
  const form = page.getByRole('group', { name: 'Call form' });
  await form.getByRole('button', { name: 'Share' }).click();
  release();
  await expect(form).toContainText('Link copied');
});

test('the error filter applies what was typed', async ({ page }) => {
  const release = await openSlowly(page, '/errors/');
  await page.getByRole('searchbox', { name: 'Filter' }).fill('no such code');
  release();
  await expect(page.getByText('No codes match.')).toBeVisible();
});

/** The controls that the tests above cover, and those that need no script. */
const WORK_AT_ONCE =
  '#search, #theme-toggle, [aria-label="Call form"] *, [type=search], [popovertarget], [type=hidden]';

for (const url of [
  '/',
  '/playground/',
  '/offline/',
  '/crt/strtime_s/',
  '/crt/printf-format/',
  '/cpp/concept-explorer/',
  '/cpp/pipeline-builder/',
  '/intime/createmutex/',
]) {
  test(`every other control on ${url} waits until it can respond`, async ({ page }) => {
    await openSlowly(page, url);
    const controls = page.locator(
      ':is(button, select, input:read-write, input[type=checkbox], input[type=range], textarea)',
    );
    const inviting = controls.and(page.locator(`:enabled:not([aria-disabled=true], ${WORK_AT_ONCE})`));
    expect(await inviting.evaluateAll((all) => all.map(({ outerHTML }) => outerHTML))).toEqual([]);
  });
}

for (const [url, code, name] of [
  ['/cpp/concept-explorer/', 'Standard types and the', 'The table of concepts'],
  ['/cpp/concept-explorer/', 'Your own type', 'The form for your own type'],
  ['/cpp/pipeline-builder/', 'Your own pipeline', 'The pipeline builder'],
  ['/crt/printf-format/', 'Parts of the format', 'The format explainer'],
  ['/intime/createmutex/', 'The timeline as text', 'The timeline'],
]) {
  test(`${name} says so when its code does not arrive, and the page stays`, async ({ page }) => {
    await page.route(/_next\/.*\.js/, async (route) => {
      const response = await route.fetch();
      await ((await response.text()).includes(code) ? route.abort() : route.fulfill({ response }));
    });
    await page.goto(url);
    await expect(page.getByText(`${name} could not be downloaded`).first()).toBeVisible();
    await expect(page.getByRole('navigation', { name: 'Reference' })).toBeVisible();
  });
}

test('the recorded result needs no code to draw it, and a run says so when that code does not arrive', async ({
  page,
}) => {
  await page.route(/_next\/.*\.js/, async (route) => {
    const response = await route.fetch();
    await ((await response.text()).includes('into the library') ? route.abort() : route.fulfill({ response }));
  });
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  await example.root.getByRole('button', { name: 'Run' }).click({ trial: true });
  await example.output.getByText('into the library').click();
  await expect(example.output.getByRole('list', { name: 'Calls' })).toContainText('strtok_s');
  await expect(example.output).toContainText('exit code 0');
  await expect(example.output.getByRole('alert')).toBeHidden();
  await example.press('Run');
  await expect(example.output.getByRole('alert')).toContainText('could not be downloaded');
});
