import { expect } from '@playwright/test';
import { builtFiles, savePanel, test } from './offline-site';

test('saving works without navigator.storage, which WebKit on Linux lacks', async ({ page, host }) => {
  await host.deploy(builtFiles());
  await page.addInitScript('delete Navigator.prototype.storage');
  await page.goto(host.url('/offline/'));
  const panel = savePanel(page);
  await panel.save();
  await expect(panel.alert).toBeHidden();
});

test('the reader is told if the browser discards what it accepted, as a private WebKit window does', async ({
  page,
  host,
}) => {
  await host.deploy(builtFiles());
  await page.addInitScript('Cache.prototype.put = async () => {}');
  await page.goto(host.url('/offline/'));
  const panel = savePanel(page);
  await expect(panel.status).toContainText('Download');
  await panel.press('Save everything');
  await expect(panel.alert).toContainText('A private window may discard them');
});
