import { expect, test } from '@playwright/test';
import { decodeLink, encodeLink } from '../lib/links/link-format';
import { FROZEN_LINKS } from './frozen-links';
import { clipboardOf, expectAccessible, playground, recordRequests, widget } from './widget';

const PAGE = '/crt/strtok_s/';
const draftOf = (code: string, inputs = {}) =>
  ({ source: { code, language: 'c', target: 'ucrt', debug: false }, inputs }) as const;

FROZEN_LINKS.forEach(({ url, id, shows }, index) =>
  test(`published link ${index + 1}, to ${id}, opens in view and loads no compiler`, async ({ page }) => {
    const requests = recordRequests(page);
    await page.goto(url);
    const root = page.locator(`[data-example="${id}"], [data-opens-example="${id}"]`).last();
    for (const text of shows) await expect(root).toContainText(text);
    await expect(root).toBeInViewport();
    expect(requests.compiler()).toEqual([]);
  }),
);

test('a damaged link says so and leaves the page usable', async ({ page }) => {
  const link = await (await playground(page, 'int main(void) { return 1; }')).share();
  await page.goto('/');
  await page.goto(link.slice(0, -9));
  await expect(page.getByText('This link is damaged or was cut short')).toBeVisible();
  const example = widget(page, 'playground');
  await example.run();
  await expect(example.output).toContainText('Hello, Windows!');
  await example.press('Open your other draft');
  await expect.poll(example.code).toContain('return 1');
});

test('opening a link over an edit keeps the edit for Undo', async ({ page }) => {
  const example = await playground(page, '// theirs');
  const { hash } = new URL(await example.share());
  await page.evaluate(() => (location.hash = 'content'));
  await example.type('// mine');
  await page.evaluate((fragment) => (location.hash = fragment), hash);
  await expect.poll(example.code).toBe('// theirs');
  await example.press('Undo');
  await expect.poll(example.code).toBe('// mine');
});

test('code for an example that is not on the page can be opened in the playground', async ({ page }) => {
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'nested');
  await example.type('// rescued');
  const { hash } = new URL(await example.share());
  await page.goto(`/${hash}`);
  await page.getByRole('link', { name: 'Open its code in the playground' }).click();
  await expect.poll(widget(page, 'playground').code).toBe('// rescued');
});

test('an unedited example’s link is its anchor, and survives punctuation and %23', async ({ page, baseURL }) => {
  await page.goto(PAGE);
  const example = widget(page, 'nested');
  expect(await example.share()).toBe(`${baseURL}${PAGE}#example-nested`);
  await page.goto('/');
  await page.goto(`${PAGE}#example-nested).`);
  await expect(example.root).toBeInViewport();

  const fragment = await encodeLink({ example: 'nested', draft: draftOf('// rescued') });
  await page.goto(PAGE + encodeURIComponent(fragment), { waitUntil: 'commit' });
  await expect(example.editor).toBeVisible();
  await expect.poll(example.code).toBe('// rescued');

  await page.goto(`${PAGE}#example-gone`);
  await expect(page.getByText('This link is for an example that is not on this page')).toBeVisible();
});

test('a link says when it was made with another compiler, and only then', async ({ page, context }) => {
  const link = await (await playground(page, '// mine')).share();
  const other = await context.newPage();
  const caution = other.getByText('This link was made with clang');
  const example = widget(other, 'playground');
  await other.goto(link);
  await expect.poll(example.code).toBe('// mine');
  await expect(caution).toBeHidden();
  await other.goto(`/playground/${await encodeLink({ example: 'playground', draft: draftOf('// no version') })}`);
  await expect.poll(example.code).toBe('// no version');
  await expect(caution).toBeHidden();

  const shared = await decodeLink(new URL(link).hash);
  await other.goto(`/playground/${await encodeLink({ ...shared, toolchain: '9.0.1' })}`);
  await expect(caution).toContainText(`clang 9.0.1, and Runref now has ${shared.toolchain}.`);
  await expectAccessible(other);
  await other.getByRole('button', { name: 'Dismiss' }).click();
  await expect(caution).toBeHidden();
  expect(await example.code()).toBe('// mine');
});

test('what a link holds stays text', async ({ page }) => {
  const html = '</textarea></code><img src=x class=planted>';
  const inputs = { stdin: html, args: [html], env: { [html]: html }, files: { [html]: html }, timeZone: html };
  await page.goto(PAGE + (await encodeLink({ example: 'split', draft: draftOf(html, inputs) })));
  await expect.poll(widget(page, 'split').code).toBe(html);
  await page.goto(PAGE + (await encodeLink({ example: `"]${html}`, draft: draftOf(html) })));
  await expect(page.getByText('not on this page')).toBeVisible();
  await expect(page.locator('.planted')).toHaveCount(0);
});

test('the format explainer’s link restores the function and the format', async ({ page, context }) => {
  await page.goto('/crt/scanf-format/');
  const mine = page.getByRole('region', { name: 'scanf format explainer' });
  await expect(mine.getByRole('button', { name: 'Share' })).toBeEnabled();
  await mine.getByLabel('Function').selectOption('wscanf_s');
  await mine.getByLabel('Format, without').fill('%9s\\n');
  await mine.getByRole('button', { name: 'Share' }).click();
  await expect(mine).toContainText('Link copied');

  const other = await context.newPage();
  await other.goto(page.url());
  const theirs = other.getByRole('region', { name: 'scanf format explainer' });
  await expect(theirs.getByLabel('Function')).toHaveValue('wscanf_s');
  await expect(theirs.getByLabel('Format, without')).toHaveValue('%9s\\n');
  await expectAccessible(other);
  const widget = { function: 'printf', format: '%d' };
  await other.goto(`/crt/scanf-format/${await encodeLink({ example: 'scanf-explainer', widget })}`);
  await expect(theirs).toContainText('does not hold a format');
});

test('Markdown has the output only while it belongs to the code', async ({ page }) => {
  await page.goto(PAGE);
  const example = widget(page, 'split');
  async function markdown() {
    const link = await example.share();
    await example.press('Copy as Markdown');
    await expect(example.root).toContainText('Markdown copied');
    return { link, text: await clipboardOf(page) };
  }
  await expect(example.root.getByRole('button', { name: 'Copy as Markdown' })).toBeHidden();
  const original = await markdown();
  expect(original.text).toMatch(/^```c\n#include[^]*```\n\nOutput:\n\n```text\n[^]*green {2}rest/);
  expect(original.text).toContain(`(${original.link})`);

  await example.type('// ``` mine');
  await expect(example.root.getByText('Link copied')).toBeHidden();
  const edited = await markdown();
  expect(edited.text).toBe(`\`\`\`\`c\n// \`\`\` mine\n\`\`\`\`\n\n[Run it on Runref](${edited.link})\n`);
});
