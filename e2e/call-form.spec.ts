import { expect, test, type Page } from '@playwright/test';
import { LIMITS } from '../runtime/machine/limits';
import { hold, recordRequests, violationsOn, widget } from './widget';

function callForm(page: Page) {
  const root = page.getByRole('group', { name: 'Call form' });
  return {
    root,
    result: root.getByRole('region', { name: 'Result' }),
    field: (name: string) => root.getByRole('textbox', { name, exact: true }),
    press: (name: string) => root.getByRole('button', { name, exact: true }).click(),
    /** The link gets its address with the worker's first answer. */
    async wake() {
      await root.hover();
      await expect(root.getByRole('link', { name: 'Open as C' })).toHaveAttribute('href', /playground/);
    },
  };
}

test('the default call is in the page, after the example, without JavaScript', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto('/crt/strtol/');
  await expect(callForm(page).result).toContainText(/returns\s*42\s*end\s*" apples"/);
  expect((await page.locator('main h2').allTextContents()).slice(1, 4)).toEqual(['Example', 'Try it', 'Parameters']);
  await expect(
    page.getByRole('navigation', { name: 'On this page' }).getByRole('link', { name: 'Try it' }),
  ).toBeVisible();
});

test('the result follows the typing, with no compiler, and opens as C', async ({ page }) => {
  const requests = recordRequests(page);
  await page.goto('/crt/strtol/', { waitUntil: 'load' });
  const form = callForm(page);
  expect(requests.urls.filter((url) => url.includes('/workers/form-'))).toEqual([]);
  const { height } = (await form.root.boundingBox()) ?? {};
  await form.wake();
  expect((await form.root.boundingBox())?.height).toBe(height);

  await form.field('string').fill('"ff<b>"');
  await form.field('base').fill('16');
  await expect(form.result).toContainText(/returns\s*255\s*end\s*"<b>" string \+ 2/);
  await expect(form.root.getByRole('status').last()).toContainText('returns 255');

  await form.field('base').fill('sixteen');
  await expect(form.field('base')).toHaveAccessibleDescription(/sixteen is not a constant/);
  await form.field('base').fill('16');
  await form.root.getByRole('combobox', { name: 'Function' }).selectOption('wcstol');
  await expect(form.result).toContainText('wcstol(L"ff<b>", &end, 16)');
  expect(requests.compiler()).toEqual([]);

  const link = form.root.getByRole('link', { name: 'Open as C' });
  await expect(link).toHaveAttribute('href', /playground/);
  const [playground] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
  const example = widget(playground, 'playground');
  await expect(example.editor).toContainText('wcstol(L"ff<b>", &end, 16)');
  await example.run();
  await expect(example.output).toContainText(/result = 255\s*end = <b>\s*errno = 0/);
});

test('what is typed before the code arrives is kept, with the focus', async ({ page }) => {
  await page.goto('/crt/strtol/', { waitUntil: 'networkidle' });
  const release = await hold(page, '**/_next/**/*.js');
  const form = callForm(page);
  await form.field('string').fill('"7');
  release();
  await expect(form.field('string')).toHaveAccessibleDescription(/closing " is missing/);
  await page.keyboard.type('7"');
  await expect(form.result).toContainText(/returns\s*77/);
});

test('a buffer has a real and a claimed size, and a link restores the call', async ({ page }) => {
  await page.goto('/crt/strcpy_s/');
  const form = callForm(page);
  await form.wake();
  await form.field('destination: real size').fill('8');
  await expect(form.result).toContainText('wrote past the end of destination, which has room for 8 bytes');
  await form.field('size').fill('8');
  await form.press('Install a handler that returns');
  await form.press('Call again');
  await expect(form.result.getByText('The invalid parameter handler ran')).toHaveCount(2);
  await expect(form.result).toContainText(/returns\s*ERANGE/);
  const shown = await form.result.textContent();

  await form.press('Copy as Markdown');
  await expect(form.root).toContainText('Markdown copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /char destination\[8\][^]*\/\/ returns ERANGE[^]*\(http.*\/crt\/strcpy_s\/#s=/,
  );
  await form.press('Share');
  await expect(form.root).toContainText('Link copied');

  const other = await page.context().newPage();
  await other.goto(page.url());
  const restored = callForm(other);
  await expect(restored.result).toHaveText(shown ?? '');
  await expect(restored.field('destination: real size')).toHaveValue('8');
  await expect(restored.root).toBeInViewport();
  await restored.press('Reset');
  await expect(restored.result).toContainText(/destination\s*"Hello, world"/);
});

test('an INtime call shows its status, and a wait that cannot end', async ({ page }) => {
  await page.goto('/intime/creatertsemaphore/');
  const form = callForm(page);
  await form.wake();
  await form.root.getByRole('combobox', { name: 'Function' }).selectOption('WaitForRtSemaphore');
  await expect(form.result).toContainText(/returns\s*0[^]*status\s*E_TIME/);
  await form.press('Choices for dwMilliseconds');
  await form.press('WAIT_FOREVER');
  await expect(form.result).toContainText(/deadlock|stalled/i);
});

test('a call that takes long can be stopped or meets the time limit, and the form goes on', async ({ page }) => {
  // Stands in for a call that spins: the worker never gets to the request.
  await page.context().route('**/workers/form-*.js', async (route) => {
    const script = await (await route.fetch()).text();
    const spin = `;{const answer = self.onmessage; self.onmessage = (event) => {
      if (event.data.state.texts.base === '13') { postMessage({ type: 'started' }); for (;;); } answer(event); }}`;
    await route.fulfill({ body: script + spin, contentType: 'text/javascript' });
  });
  await page.clock.install();
  await page.goto('/crt/strtol/');
  const form = callForm(page);
  await form.wake();
  await form.field('base').fill('13');
  await form.press('Stop');
  await expect(form.result).toContainText('You stopped the call');
  await form.field('base').fill('8');
  await expect(form.result).toContainText(/returns\s*34/);
  await form.field('base').fill('13');
  await expect(form.result).toContainText('still running');
  await form.field('base').fill('16');
  await expect(form.result).toContainText(/returns\s*66/);
  await form.field('base').fill('13');
  await expect(form.result).toContainText('The call is still running');
  await page.clock.fastForward(LIMITS.runSeconds * 1000);
  await expect(form.result).toContainText(`still running after ${LIMITS.runSeconds} seconds, so it was stopped`);
  await expect(form.field('base')).toHaveValue('13');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the open form is accessible and fits 375 px, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 800 });
    await page.goto('/crt/strftime/');
    const form = callForm(page);
    await form.wake();
    await form.result.getByText('Look inside').click();
    await expect(form.result).toContainText('64 bytes, 27 changed');
    await form.press('Choices for format');
    for (const size of ['64', 'x']) {
      await form.field('size').fill(size);
      await expect(form.result.getByText('Correct the marked field')).toHaveCount(size === 'x' ? 1 : 0);
      expect(await violationsOn(page, '[data-opens-example="call-form"]')).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    }
  });
}
