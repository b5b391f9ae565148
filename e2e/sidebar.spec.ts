import { expect, test, type Page } from '@playwright/test';
import { recordRequests } from './widget';

async function openMath(page: Page) {
  await page.goto('/crt/strtok_s/');
  const sidebar = page.getByRole('navigation', { name: 'Reference' });
  await expect(sidebar.getByRole('link', { name: 'strtok_s', exact: true })).toHaveAttribute('aria-current', 'page');
  await sidebar.locator('summary', { hasText: /^Math/ }).click();
  return sidebar;
}

test('another category opens in the sidebar, and the lists are fetched once', async ({ page }) => {
  const requests = recordRequests(page);
  const sidebar = await openMath(page);
  await expect(sidebar.getByRole('link', { name: /^sqrt/ })).toBeVisible();
  for (const category of await sidebar.locator('summary').all()) await category.hover();
  expect(requests.urls.filter((url) => url.includes('navigation'))).toHaveLength(1);
  await sidebar.getByRole('link', { name: /^sqrt/ }).click();
  await expect(page).toHaveURL('/crt/sqrt/');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('another category leads to its list on the section page', async ({ page }) => {
    const sidebar = await openMath(page);
    await sidebar.getByRole('link', { name: 'List these pages' }).click();
    await expect(page.getByRole('main').getByRole('heading', { name: /^Math/ })).toBeInViewport();
  });
});
