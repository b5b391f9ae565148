import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Drives an example through its public interface only. */
export function widget(page: Page, id: string) {
  const root = page.locator(`[data-example="${id}"]`);
  const editor = root.getByRole('textbox', { name: 'Source code' });
  const press = (name: string) => root.getByRole('button', { name, exact: true }).click();
  return {
    root,
    editor,
    press,
    output: root.getByRole('region', { name: 'Output' }),
    code: async () => (await editor.locator('.cm-line').allTextContents()).join('\n'),
    async type(code: string) {
      await press('Edit');
      await editor.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
    async run() {
      await press('Run');
      await expect(root).toHaveAttribute('data-state', 'done');
    },
    async share() {
      await press('Share');
      await expect(root.getByText('Link copied')).toBeVisible();
      return page.url();
    },
  };
}

export async function playground(page: Page, code: string) {
  await page.goto('/playground/');
  const example = widget(page, 'playground');
  await example.type(code);
  return example;
}

/** Workers' requests are included. */
export function recordRequests(page: Page) {
  const urls: string[] = [];
  page.context().on('request', (request) => urls.push(request.url()));
  return { urls, compiler: () => urls.filter((url) => /\/assets\/(toolchain\/|workers\/compiler)/.test(url)) };
}

/** Holds back matching requests until the returned function is called. With `content`, only files that have it. */
export async function hold(page: Page, url: string | RegExp, content?: RegExp) {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, async (route) => {
    if (!content) return released.then(() => route.continue());
    const response = await route.fetch();
    if (content.test(await response.text())) await released;
    await route.fulfill({ response });
  });
  return release;
}

/** Of WCAG 2.2 AA, in the page or in the part that a selector names. */
export async function violationsOn(page: Page, part?: string) {
  const axe = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
  const { violations } = await (part ? axe.include(part) : axe).analyze();
  return violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0]?.html}`);
}

/** No violation, and no sideways scrolling. */
export async function expectAccessible(page: Page) {
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export function clipboardOf(page: Page) {
  return page.evaluate(() => navigator.clipboard.readText());
}
