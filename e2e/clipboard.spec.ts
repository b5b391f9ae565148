import { expect, test } from '@playwright/test';
import { clipboardOf, widget } from './widget';

test('if no link can be made, Share says why and leaves the clipboard alone', async ({ page }) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  // Next.js uses the history too, while the page starts.
  await expect(example.root.getByRole('button', { name: 'Share', exact: true })).toBeEnabled();
  await page.evaluate(async () => {
    await navigator.clipboard.writeText('earlier text');
    history.replaceState = () => {
      throw new Error('Too many attempts.');
    };
  });
  await example.press('Share');
  await expect(example.root).toContainText('No link was made. Too many attempts.');
  expect(await clipboardOf(page)).toBe('earlier text');
  expect(errors).toEqual([]);
});

test('without a clipboard, as on plain HTTP, Share points to the address bar', async ({ page }) => {
  await page.addInitScript('delete Navigator.prototype.clipboard');
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  await example.press('Share');
  await expect(example.root).toContainText('The link is in the address bar. The browser did not let it be copied.');
  await expect(page).toHaveURL('/crt/strtok_s/#example-split');
});
