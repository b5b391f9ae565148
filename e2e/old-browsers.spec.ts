import { expect, test } from '@playwright/test';
import { OLDEST_BROWSERS } from '../lib/browser/oldest-browsers';
import { removeLaterFeatures } from './older-features';
import { expectAccessible, playground, widget } from './widget';

const TOO_OLD = 'This browser is too old';
const NO_WASM = 'WebAssembly is turned off';

test('with only the features of the oldest browsers, code is compiled, run, shared and searched for', async ({
  page,
  context,
}) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await removeLaterFeatures(context, OLDEST_BROWSERS);
  const example = await playground(
    page,
    `#include <process.h>
#include <stdio.h>
#include <windows.h>
void work(void *unused) { printf("%.1f", 6 * 7.0); }
int main(void) { _beginthread(work, 0, 0); Sleep(1); }`,
  );
  await example.run();
  await expect(example.output.locator('[data-stream=stdout]')).toHaveText('42.0');
  const link = await example.share();
  await example.editor.press('ControlOrMeta+a');
  await example.editor.press('ControlOrMeta+v');
  await expect(example.editor).toHaveText(link);
  for (const scope of [page, ...page.workers()]) {
    expect(await scope.evaluate(() => ['any' in AbortSignal, 'groupBy' in Object])).toEqual([false, false]);
  }

  await page.goto('/crt/strtol/');
  await expect(page.getByText(TOO_OLD)).toBeHidden();
  const form = page.getByRole('group', { name: 'Call form' });
  await form.getByRole('textbox', { name: 'string', exact: true }).fill('"77"');
  await expect(form.getByRole('region', { name: 'Result' })).toContainText(/returns\s*77/);
  await page.getByRole('combobox', { name: 'Search' }).fill('strtok_s');
  await expect(page.getByRole('option').and(page.locator('[href="/crt/strtok_s/"]'))).toBeVisible();
  expect(errors).toEqual([]);
});

for (const [browser, version] of [
  ['chrome', '109'],
  ['firefox', '114'],
  ['safari', '16.3'],
]) {
  test(`a reader with ${browser} ${version} is told that it is too old, and can read`, async ({ page, context }) => {
    await removeLaterFeatures(context, { [browser]: version });
    // This page's format explainer needs a newer browser as soon as it renders.
    await page.goto('/crt/printf/', { waitUntil: 'networkidle' });
    await expect(page.getByText(TOO_OLD)).toBeInViewport();
    await expect(page.getByText(NO_WASM)).toBeHidden();
    await expect(page.getByRole('heading', { level: 1 })).toContainText('printf');
    await expect(page.getByRole('button', { name: 'Run', exact: true }).first()).toBeDisabled();
    await page.getByRole('contentinfo').locator('a[href="/offline/"]').click();
    await expect(page).toHaveURL('/offline/');
  });
}

test('a reader who has turned WebAssembly off is told so, and can still share', async ({ page }) => {
  await page.addInitScript('delete globalThis.WebAssembly');
  await page.goto('/crt/strtok_s/');
  expect(await widget(page, 'split').share()).toContain('#example-split');
  await expect(page.getByText(NO_WASM)).toBeVisible();
  await expect(page.getByText(TOO_OLD)).toBeHidden();
  await expectAccessible(page);
});
