import { expect, test, type Page } from '@playwright/test';
import { violationsOn, widget } from './widget';

const KINDS_OF_PAGE = [
  '/',
  '/crt/',
  '/crt/strtok_s/',
  '/crt/printf-format/',
  '/crt/a-to-z/',
  '/cpp/filter_view/',
  '/intime/createmutex/',
  '/errors/',
  '/headers/',
  '/headers/fcntl/',
  '/playground/',
  '/offline/',
  '/go/?q=split+string',
  '/no-such-page/',
];

async function openSearch(page: Page) {
  await page.getByRole('combobox', { name: 'Search' }).fill('fopen mode');
  await expect(page.getByRole('search').getByRole('status')).toHaveText(/^\d+ results\.$/);
}

test('the home page has a live example on its first screen', async ({ page }) => {
  await page.goto('/');
  const example = widget(page, 'home');
  await expect(example.output).toBeInViewport();
  await example.run();
  await expect(example.output).toContainText('errno ERANGE (34) Result too large');
});

test('a page reads fully without JavaScript', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto('/crt/strtok_s/');
  await expect(page.getByText('char *strtok_s(char *string, const char *delimiters, char **context);')).toBeVisible();
  await expect(widget(page, 'split').output).toContainText('blue   rest: ""');
  await page.getByRole('navigation', { name: 'On this page' }).getByRole('link', { name: 'Pitfalls' }).click();
  await expect(page.getByRole('heading', { name: 'Pitfalls' })).toBeInViewport();
  await page.context().close();
});

test('titles tell same-named pages apart, and each page describes itself', async ({ page, request }) => {
  await page.goto('/crt/sleep/');
  await expect(page).toHaveTitle('Sleep · C runtime (UCRT) | Runref');
  await page.goto('/intime/sleep/');
  await expect(page).toHaveTitle('Sleep · INtime | Runref');
  const summary = (await page.locator('.lead').textContent()) ?? '';
  await expect(page.locator('meta[name=description]')).toHaveAttribute('content', summary);

  const robots = await (await request.get('/robots.txt')).text();
  expect(robots).toContain('User-agent: *');
  expect((await request.get('/sitemap.xml')).ok()).toBe(robots.includes('Sitemap:'));
});

test('print has the whole article in light colors, and no controls', async ({ page }) => {
  await page.goto('/crt/printf/');
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(page.getByRole('navigation')).toHaveAccessibleName('Breadcrumb');
  await expect(page.getByRole('button', { name: 'Run' })).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Output' }).first()).toBeVisible();
  await expect(page.locator('pre.code').first()).toHaveCSS('white-space', 'pre-wrap');
});

test('reduced motion stops every transition and animation', async ({ page }) => {
  await page.goto('/');
  await page.addStyleTag({ content: 'h1 { transition: color 9s; animation: spin 9s }' });
  await expect(page.locator('h1')).toHaveCSS('transition-duration', '9s');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.locator('h1')).toHaveCSS('transition-duration', '0s');
  await expect(page.locator('h1')).toHaveCSS('animation-name', 'none');
});

test('the first Tab stop skips to the content', async ({ page }) => {
  await page.goto('/crt/strtok_s/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').getByRole('link').first()).toBeFocused();
});

test('the chosen theme outlasts the page', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.goto('/');
  const light = await background();
  await expect(widget(page, 'home').root.getByRole('button', { name: 'Run' })).toBeEnabled();
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.goto('/crt/');
  expect(await background()).not.toBe(light);
});

test('at 375 px the sidebar opens and nothing scrolls sideways', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  for (const url of KINDS_OF_PAGE) {
    await page.goto(url);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(375);
  }
  await page.goto('/crt/strtok_s/');
  await openSearch(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Browse the reference' }).click();
  await page.getByRole('navigation', { name: 'Reference' }).getByRole('link', { name: 'strlen', exact: true }).click();
  await expect(page).toHaveURL('/crt/strlen/');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no accessibility violation or script error in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.emulateMedia({ colorScheme });
    for (const url of KINDS_OF_PAGE) {
      await page.goto(url, { waitUntil: 'networkidle' });
      expect.soft(await violationsOn(page)).toEqual([]);
    }
    await page.goto('/crt/strtok_s/');
    await openSearch(page);
    expect(await violationsOn(page)).toEqual([]);
    expect(errors).toEqual([]);
  });
}
