import { expect, test, type Page } from '@playwright/test';
import { hold, recordRequests, widget } from './widget';

const box = (page: Page) => page.getByRole('combobox', { name: 'Search' });
const hits = (page: Page) => page.getByRole('listbox', { name: 'Results' }).getByRole('option');

// A service worker would answer the requests that these tests hold back.
test.use({ serviceWorkers: 'block' });

test('search is used by keyboard alone, and loads nothing until then', async ({ page }) => {
  const requests = recordRequests(page);
  await page.goto('/crt/strtok_s/');
  const edit = widget(page, 'split').root.getByRole('button', { name: 'Edit' });
  await expect(edit).toBeEnabled();
  expect(requests.urls.filter((url) => url.includes('/assets/search/'))).toEqual([]);

  await edit.focus();
  await page.keyboard.press('/');
  await page.keyboard.type('ERANGE');
  await expect(hits(page).first()).toHaveAttribute('href', '/crt/errno/');
  await expect(page.getByRole('search').getByRole('status')).toHaveText(/^\d+ results\.$/);
  await page.keyboard.press('Escape');
  await expect(edit).toBeFocused();
  await expect(hits(page)).toHaveCount(0);

  await page.keyboard.press('Enter');
  await widget(page, 'split').editor.press('/');
  await expect(widget(page, 'split').editor).toBeFocused();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('strtok_s fields vanish');
  await expect(hits(page).first().locator('mark')).toHaveText(['fields', 'vanish']);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Pitfalls' })).toBeInViewport();
  await expect(hits(page)).toHaveCount(0);

  await page.keyboard.press('Meta+k');
  await page.keyboard.type('ERANGE');
  await page.keyboard.press('ArrowDown');
  await expect(box(page)).toHaveAttribute('aria-activedescendant', (await hits(page).nth(1).getAttribute('id')) ?? '');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/errors/#ERANGE');
});

test('keys pressed before any script has loaded are kept, and names answer before the text', async ({ page }) => {
  const [releaseScripts, releaseText] = [await hold(page, /_next\/.*\.js/), await hold(page, /search\/text-/)];
  await page.goto('/crt/', { waitUntil: 'domcontentloaded' });
  await page.keyboard.press('/');
  await page.keyboard.type('strtok_r');
  releaseScripts();
  await expect(hits(page).first()).toHaveAttribute('href', '/crt/strtok_s/');
  await expect(box(page)).toHaveValue('strtok_r');
  releaseText();
  await expect(hits(page).first()).toContainText('POSIX strtok_r');
});

test('an index that fails to load says so, and is tried again', async ({ page }) => {
  await page.route(/search\/names-/, (route) => route.abort());
  await page.route(/search\/text-/, (route) => route.fulfill({ status: 503 }));
  await page.goto('/crt/');
  await box(page).fill('strtok_r');
  const alert = page.getByRole('search').getByRole('alert');
  await expect(alert).toContainText('The search index could not be loaded');
  await page.unroute(/search\/names-/);
  await expect(alert).toContainText('only names are searched');
  await expect(hits(page).first()).toContainText('strtok_s');
  await page.unroute(/search\/text-/);
  await page.keyboard.type(' posix');
  await expect(hits(page).first()).toContainText('POSIX strtok_r');
  await expect(alert).toHaveCount(0);
});

test('if the search code fails to load, the box says so and Enter still searches', async ({ page }) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  await page.route(/_next\/.*\.js/, (route) => route.abort());
  await box(page).fill('wcstok_s');
  await expect(page.getByRole('search').getByRole('alert')).toContainText('Search could not be loaded');
  await page.unrouteAll();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/crt/strtok_s/');
});

test('at 375 px search opens where the reader is, and prefers that section', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('/intime/createmutex/');
  await page.evaluate(() => scrollTo(0, 900));
  await page.keyboard.press('Control+k');
  await page.keyboard.type('sleep');
  await expect(box(page)).toBeInViewport();
  await expect(hits(page).first()).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => scrollY)).toBe(900);
  await hits(page).first().click();
  await expect(page).toHaveURL('/intime/sleep/');
});

test('without JavaScript the box is a form for /go/', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto('/intime/');
  await box(page).fill('Sleep');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/go/?q=Sleep&in=intime');
  await expect(page.getByRole('link', { name: 'the C runtime from A to Z' })).toBeVisible();
  await page.context().close();
});

test('/go opens names, aliases, constants and headers; it and the 404 page suggest the rest', async ({ page }) => {
  for (const [address, destination] of [
    ['/go?q=wcstok_s', '/crt/strtok_s/'],
    ['/go/?q=_tcstok_s', '/crt/strtok_s/'],
    ['/go/?q=Sleep&in=intime', '/intime/sleep/'],
    ['/go?q=_O_BINARY', '/crt/open/#parameters'],
    ['/go?q=%3Cstdio.h%3E', '/headers/stdio/'],
  ] as const) {
    await page.goto(address);
    await expect(page).toHaveURL(destination);
  }
  await expect(page.getByRole('main').getByRole('link', { name: 'fopen', exact: true })).toHaveAttribute(
    'href',
    '/crt/fopen/',
  );

  await page.goto('/go?q=<i>nothing');
  await expect(page.getByText('Runref has no page for <i>nothing')).toBeVisible();
  expect((await page.goto('/fopne.html'))?.status()).toBe(404);
  await page.getByRole('link', { name: 'fopen', exact: true }).click();
  await expect(page).toHaveURL('/crt/fopen/');
});

test('every catalog name opens its page through /go, with and without the slash', async ({ page, request }) => {
  const catalog: { name: string; target: string; url: string }[] = await (await request.get('/catalog.json')).json();
  expect(catalog).toContainEqual({ name: '_mbstok_s', target: 'ucrt', url: '/crt/strtok_s/', runnable: true });
  test.slow();
  const queries = catalog.map(({ name, target }) => {
    const isShared = target === 'intime' && catalog.some((other) => other.name === name && other.target !== target);
    return `?q=${encodeURIComponent(name)}${isShared ? '&in=intime' : ''}`;
  });
  const visits = ['/go/', '/go'].flatMap((path) => queries.map((query) => path + query));
  // Thousands of page loads would take minutes, so one /go page is given each address, and each departure is called off.
  await page.goto('/go/?q=zzqqxx');
  await expect(page.getByText('Runref has no page for')).toBeVisible();
  const opened = await page.evaluate(async (addresses) => {
    const destinations: string[] = [];
    const visit = (address: string) => {
      history.replaceState(history.state, '', address);
      dispatchEvent(new Event('popstate'));
    };
    let depart = (_: string) => {};
    (window as unknown as { navigation: EventTarget }).navigation.addEventListener('navigate', (event) => {
      const { url, sameDocument } = (event as unknown as { destination: { url: string; sameDocument: boolean } })
        .destination;
      if (sameDocument) return;
      event.preventDefault();
      depart(url.slice(location.origin.length));
    });
    for (const address of addresses) {
      // The host decides what becomes of an address with no slash.
      const landing = address.startsWith('/go/') ? address : (await fetch(address, { method: 'HEAD' })).url;
      destinations.push(
        await new Promise<string>((resolve) => {
          depart = resolve;
          setTimeout(resolve, 10_000, `${address} opened nothing`);
          visit(landing);
        }),
      );
    }
    return destinations;
  }, visits);
  expect(opened).toEqual([...catalog, ...catalog].map(({ url }) => url));
});

test('the error page filters by name or number, and links to rows and back', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('contentinfo').getByRole('link', { name: 'Error codes' }).click();
  const [filter, codes] = [page.getByRole('searchbox', { name: 'Filter' }), page.getByRole('heading', { level: 3 })];
  for (const [query, names] of [
    ['2', ['ENOENT', 'E_MEM', 'ERROR_FILE_NOT_FOUND']],
    ['0x8004', ['E_PARAM']],
    ['nothing like it', []],
    ['enoent', ['ENOENT']],
  ] as const) {
    await filter.fill(query);
    await expect(codes).toHaveText([...names]);
  }
  await expect(page.getByRole('main').getByRole('status')).toHaveText('1 code matches.');
  await page.locator('#ENOENT').getByRole('link', { name: 'fopen', exact: true }).click();
  await expect(page.locator(':target')).toBeInViewport();
  await page.locator(':target').getByRole('link', { name: 'ENOENT' }).click();
  await expect(page.locator('#ENOENT')).toBeInViewport();
  await expect(page.locator('#ENOENT')).toContainText('No such file or directory');
});

test('names in code are links that the keyboard reaches from the block', async ({ page }) => {
  await page.goto('/crt/strtok_s/');
  const { root } = widget(page, 'split');
  await expect(root.getByRole('button', { name: 'Run' })).toBeEnabled();
  const code = root.locator('pre.code').first();
  await expect(code.getByRole('link', { name: 'strtok_s' })).toHaveCount(0);
  await code.focus();
  await page.keyboard.press('Tab');
  await expect(code.locator(':focus')).toHaveCount(0);
  await code.press('Enter');
  await expect(code.getByRole('link').first()).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(code.getByRole('link').last()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(code).toBeFocused();
  await code.getByRole('link', { name: 'printf' }).first().click();
  await expect(page).toHaveURL('/crt/printf/');
});
