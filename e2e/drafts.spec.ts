import { expect, test } from '@playwright/test';
import { decodeLink, encodeLink } from '../lib/links/link-format';
import { expectAccessible, playground, recordRequests, widget } from './widget';

const PAGE = '/crt/strtok_s/';
const RESTORED = 'Your draft was restored';
const NOT_SAVED = 'Your draft is not being saved';
const source = { code: '// theirs', language: 'c', target: 'ucrt', debug: false } as const;

test('each example’s draft survives reload and navigation, until Reset', async ({ page }) => {
  const requests = recordRequests(page);
  const [split, nested, row] = [widget(page, 'split'), widget(page, 'nested'), widget(page, 'error-null-delimiters')];
  await page.goto(PAGE);
  await split.type('// one');
  await nested.type('// two');
  await page.getByRole('button', { name: 'Run: delimiters is null' }).click();
  await row.type('// three');
  const sandbox = await playground(page, '#include <vector>');
  await page.reload();
  await expect.poll(sandbox.code).toBe('#include <vector>');
  await expect(sandbox.root).toContainText('C++ · UCRT');

  await page.goto(PAGE);
  await expect
    .poll(() => Promise.all([split.code(), nested.code(), row.code()]))
    .toEqual(['// one', '// two', '// three']);
  await expect(split.root).toContainText(RESTORED);
  await expect(split.output).not.toContainText('green');
  await split.press('Reset');
  await nested.press('Reset');
  await nested.press('Undo');
  await page.reload();
  await expect.poll(nested.code).toBe('// two');
  await expect(split.root).toContainText('red, green,,blue');
  await expect(split.root).not.toContainText('draft');
  expect(requests.compiler()).toEqual([]);
});

test('a link leaves the draft alone, even when its code is changed and the page reloaded', async ({
  page,
  context,
}) => {
  const example = await playground(page, '// mine');
  const link = `/playground/${await encodeLink({ example: 'playground', draft: { source, inputs: {} } })}`;
  await page.goto('/');
  await page.goto(link);
  await expect(example.root.getByRole('button', { name: 'Open your other draft' })).toBeVisible();
  await page.reload();
  await expect.poll(example.code).toBe('// theirs');
  await example.type('// theirs, changed');
  await page.reload();
  await expect.poll(example.code).toBe('// theirs, changed');
  await expect(example.root).toContainText('may differ from the link');

  const fresh = widget(await context.newPage(), 'playground');
  await fresh.root.page().goto(link);
  await expect(fresh.root.getByRole('button', { name: 'Your 2 other drafts' })).toBeVisible();
  await expect.poll(fresh.code).toBe('// theirs');
  await fresh.press('Reset');

  await page.goto('/playground/');
  await expect.poll(example.code).toBe('// mine');
  await example.press('Open your other draft');
  await expect.poll(example.code).toBe('// theirs, changed');
});

test('a short link shows the original, and offers the draft', async ({ page }) => {
  await page.goto(PAGE);
  const example = widget(page, 'split');
  await example.type('// mine');
  await page.goto('/');
  await page.goto(`${PAGE}#example-split`);
  await expect(example.root.getByRole('button', { name: 'Open your other draft' })).toBeVisible();
  await expect(example.root).toContainText('red, green,,blue');
  await example.press('Open your other draft');
  await expect.poll(example.code).toBe('// mine');
});

test('inputs alone are a draft too, and their link carries the code', async ({ page }) => {
  await page.goto(PAGE);
  const example = widget(page, 'split');
  await example.press('Inputs');
  await example.root.getByLabel('Standard input').fill('my input');
  const { draft } = await decodeLink(new URL(await example.share()).hash);
  expect(draft).toMatchObject({ source: { code: expect.stringContaining('strtok_s') }, inputs: { stdin: 'my input' } });
  await page.goto(PAGE);
  await expect(example.root).toContainText(RESTORED);
  await expect(example.root).toContainText('my input');
});

test('what is typed after Share survives a reload', async ({ page }) => {
  const example = await playground(page, '// shared');
  await example.share();
  await example.type('// later');
  await page.reload();
  await expect.poll(example.code).toBe('// later');
});

test('two tabs each keep their own work', async ({ page, context }) => {
  const first = await playground(page, '// first');
  const other = await context.newPage();
  await other.goto('/playground/');
  const second = widget(other, 'playground');
  await expect.poll(second.code).toBe('// first');
  await second.type('// second');
  await page.reload();
  await other.reload();
  await expect.poll(first.code).toBe('// first');
  await expect.poll(second.code).toBe('// second');
  await other.close();
  await first.press('Open your other draft');
  await expect.poll(first.code).toBe('// second');
});

// Readers' browsers hold such keys and values. Never change them.
test('a stored draft opens, whatever its example now says', async ({ page }) => {
  await page.goto('/');
  await page.evaluate(() =>
    localStorage.setItem(
      'runref-draft:/crt/strtok_s/#split:1-2',
      '{"version":1,"savedAt":1,"isFromLink":false,"value":{"source":{"code":"// of an older example","language":"c","target":"ucrt","debug":true},"inputs":{}}}',
    ),
  );
  await page.goto(PAGE);
  await expect.poll(widget(page, 'split').code).toBe('// of an older example');
  await expect(widget(page, 'split').root).toContainText('debug UCRT');
});

const BROKEN_STORAGE = {
  blocked: () => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  },
  full: () => {
    for (let size = 2 ** 22; size >= 1;) {
      try {
        localStorage.setItem(`filler ${localStorage.length}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state}, the site works and says once that drafts are not saved`, async ({ page }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.addInitScript(breakStorage);
    await page.goto(PAGE);
    const example = widget(page, 'split');
    await example.run();
    await expect(example.root).not.toContainText(NOT_SAVED);
    await example.type('// one');
    await expect(example.root).toContainText(NOT_SAVED);
    await example.share();
    await example.type('// two');
    await example.press('Reset');
    await example.press('Undo');
    await expect.poll(example.code).toBe('// two');
    await expect(example.root).not.toContainText(NOT_SAVED);
    expect(errors).toEqual([]);
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`drafts and the ways to copy are accessible on a ${colorScheme} phone`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 800 });
    const example = await playground(page, '// mine');
    for (const code of ['// a', '// b']) {
      const draft = { source: { ...source, code }, inputs: {} };
      await page.goto(`/playground/${await encodeLink({ example: 'playground', draft })}`);
      await expect.poll(example.code).toBe(code);
      await example.type(`${code}, changed`);
    }
    await page.reload();
    await example.press('Your 2 other drafts');
    await example.share();
    await example.press('Copy embed code');
    await expect(example.root).toContainText('Embed code copied');
    await expectAccessible(page);
  });
}
