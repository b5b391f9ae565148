import { expect, test } from '@playwright/test';
import { encodeLink } from '../lib/links/link-format';
import { clipboardOf, expectAccessible, playground, recordRequests, widget } from './widget';

const CODE = '#include <stdio.h>\nint main(void) { printf("%d", 6 * 7); }';
const source = { code: CODE, language: 'c', target: 'ucrt', debug: false } as const;

test('the snippet runs in a blog, stores nothing, and leads back to Runref', async ({ page, browser }) => {
  const example = await playground(page, CODE);
  await example.share();
  await example.press('Copy embed code');
  await expect(example.root).toContainText('Embed code copied');
  const snippet = await clipboardOf(page);

  const blog = await (await browser.newContext()).newPage();
  const requests = recordRequests(blog);
  await blog.setContent(`<h1>A blog</h1>${snippet}`);
  const frame = blog.frameLocator('iframe');
  const editor = frame.getByRole('textbox', { name: 'Source code' });
  await expect(editor).toContainText('6 * 7');
  await expect(frame.getByRole('banner')).toBeHidden();
  await expect(frame.getByRole('contentinfo')).toBeHidden();
  expect(requests.compiler()).toEqual([]);

  await editor.fill(CODE.replace('7', '8'));
  await frame.getByRole('button', { name: 'Run' }).click();
  await expect(frame.locator('[data-stream=stdout]')).toHaveText('48');
  const overflow = await frame
    .locator('html')
    .evaluate((html) => [html.scrollWidth - innerWidth, html.scrollHeight - innerHeight]);
  expect(overflow).toEqual([0, 0]);

  const opened = blog.context().waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Runref' }).click();
  await expect.poll(widget(await opened, 'playground').code).toContain('6 * 8');
  await blog.context().close();
});

test('it shows no result from its link, neither reads nor stores a draft, and Reset goes back to the link', async ({
  page,
}) => {
  await playground(page, '// mine');
  const drafts = () =>
    page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.startsWith('runref-draft')));
  await expect.poll(drafts).toHaveLength(1);
  const before = await drafts();
  const recorded = { diagnostics: [], transcript: { output: [{ stream: 'stdout', text: 'forged' }], calls: [] } };
  const draft = { source, inputs: {}, recorded, html: 'forged', wasmUrl: '/forged.wasm' };
  await page.goto(`/embed/${await encodeLink({ example: 'playground', draft })}`);
  const example = widget(page, 'embedded');
  await expect.poll(example.code).toBe(CODE);
  await expect(example.root).not.toContainText('forged');
  await example.type('// changed');
  await example.press('Reset');
  await expect.poll(example.code).toBe(CODE);
  await example.press('Undo');
  await page.reload();
  await expect.poll(example.code).toBe(CODE);
  expect(await drafts()).toEqual(before);
});

test('without a program it says so', async ({ page }) => {
  await page.goto('/embed/');
  await expect(page.getByText('There is no program here')).toBeVisible();
  await page.goto('/embed/#s=1.cut');
  await expect(page.getByText('This link is damaged')).toBeVisible();
});

for (const [colorScheme, background] of [
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(18, 22, 27)'],
] as const) {
  test(`it is accessible in a narrow ${colorScheme} frame`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 400 });
    await page.goto(`/embed/${await encodeLink({ example: 'playground', draft: { source, inputs: {} } })}`);
    await expect.poll(widget(page, 'embedded').code).toBe(CODE);
    await expect(page.locator('body')).toHaveCSS('background-color', background);
    await expect(page.getByRole('link', { name: 'Open in Runref' })).toBeInViewport();
    await expectAccessible(page);
  });
}
