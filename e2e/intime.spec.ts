import { expect, test, type Page } from '@playwright/test';
import { recordRequests, violationsOn, widget } from './widget';

const INVERSION = '/intime/priority-inversion/';
const INTERRUPT = '/intime/interrupt-to-thread/';

function withTimeline(page: Page, id: string) {
  const example = widget(page, id);
  const timeline = example.output.getByRole('group', { name: 'Timeline', exact: true });
  // The list is in the page whether or not it has been opened.
  const text = timeline.getByRole('list', { name: 'Timeline as text', includeHidden: true });
  return {
    ...example,
    timeline,
    text,
    lines: () => text.locator('li').allTextContents(),
    scrubber: timeline.getByRole('slider', { name: 'Moment' }),
    scheduled: example.root.getByRole('list', { name: 'Scheduled' }).getByRole('listitem'),
    /** Each lane's bars, as the chart draws them. */
    bars: () =>
      timeline
        .locator('[data-lane]')
        .evaluateAll((lanes) => lanes.map((lane) => [...lane.children].map((bar) => bar.getAttribute('data-span')))),
  };
}

test('changing a priority changes the timeline', async ({ page }) => {
  await page.goto(INVERSION);
  const example = withTimeline(page, 'inversion');
  await expect(example.scrubber).toBeEnabled();
  const code = (await example.root.locator('pre').first().textContent()) ?? '';
  await example.run();
  const before = await example.bars();
  await expect(example.text).not.toContainText('priority 200');

  // Once the middle thread is the worst, it can no longer keep the low one from the CPU.
  const edited = code.replace(/#define MEDIUM_PRIORITY\s+\d+/, '#define MEDIUM_PRIORITY 200');
  expect(edited).not.toBe(code);
  await example.type(edited);
  await example.run();
  await expect(example.text).toContainText('starts at priority 200');
  expect(await example.bars()).not.toEqual(before);
});

test('a scheduled interrupt needs no compiler, and a link carries it', async ({ page, browser }) => {
  const requests = recordRequests(page);
  await page.goto(INTERRUPT);
  const example = withTimeline(page, 'interrupt');
  await expect(example.scrubber).toBeEnabled();
  const count = await example.scheduled.count();
  const atThatTime = /3\.25 ms interrupt/;
  await expect(example.text).not.toContainText(atThatTime);

  // The form offers the line that the example already uses.
  await example.root.getByText('Schedule an interrupt or a notification').click();
  await example.root.getByRole('spinbutton', { name: 'Time in ms' }).fill('3.25');
  await example.press('Add');
  await expect(example.scheduled).toHaveCount(count + 1);
  await example.run();
  await expect(example.text).toContainText(atThatTime);
  await expect(example.editor).toHaveCount(0);
  expect(requests.compiler()).toEqual([]);

  const otherPage = await (await browser.newContext()).newPage();
  await otherPage.goto(await example.share());
  const reopened = withTimeline(otherPage, 'interrupt');
  await expect(reopened.scheduled.filter({ hasText: 'at 3.25 ms' })).toHaveCount(1);
  await reopened.run();
  await expect.poll(reopened.lines).toEqual(await example.lines());

  await reopened.root.getByRole('button', { name: /^Remove IRQ \d+ at 3\.25 ms$/ }).click();
  await reopened.run();
  await expect(reopened.text).not.toContainText(atThatTime);
  await otherPage.context().close();
});

test('the scrubber steps through the run from the keyboard', async ({ page }) => {
  await page.goto(INVERSION);
  const example = withTimeline(page, 'inversion');
  const threads = example.timeline.getByRole('table', { name: 'Threads' });
  await expect(example.scrubber).toBeEnabled();
  await example.scrubber.press('Home');
  await expect(example.scrubber).toHaveAttribute('aria-valuetext', /^0 µs, 1 of/);
  await expect(threads.getByRole('rowheader')).toHaveText(['main']);

  const blocking = /(\S+) waits for (?:\w+ )*?(region|semaphore) /;
  const lines = await example.lines();
  const index = lines.findIndex((line) => blocking.test(line));
  const [, thread = '', type = ''] = blocking.exec(lines[index] ?? '') ?? [];
  expect(index).toBeGreaterThan(0);
  for (let step = 0; step < index; step++) await example.scrubber.press('ArrowRight');
  await expect(
    threads.getByRole('row').filter({ hasText: thread }).filter({ hasText: 'waits for' }).first(),
  ).toBeVisible();
  const queued = example.timeline
    .getByRole('table', { name: 'Objects' })
    .getByRole('row')
    .filter({ hasText: type })
    .locator('td:last-child', { hasText: thread });
  await expect(queued).toHaveCount(1);
  await example.press('Previous moment');
  await expect(queued).toHaveCount(0);
});

test('a recorded timeline reads without JavaScript', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto(INVERSION);
  const { timeline, text } = withTimeline(page, 'inversion');
  await expect(timeline.locator('[data-lane="main"] [data-span="running"]').first()).toBeVisible();
  await timeline.getByText('The timeline as text').click();
  await expect(text.getByText('main starts at priority')).toBeVisible();
  await page.context().close();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
] as const) {
  test(`the open timeline is accessible in the ${colorScheme} theme at ${width} px`, async ({ page }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const url of [INVERSION, INTERRUPT, '/intime/allocatertmemoryex/']) {
      await page.goto(url);
      await expect(page.getByRole('slider', { name: 'Moment' }).first()).toBeEnabled();
      await page
        .locator('[data-example] details')
        .evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
      expect(await violationsOn(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(width);
      const buttons = page
        .locator('[data-example]')
        .first()
        .getByRole('button', { name: /run|edit|share|reset/i });
      await expect(buttons).toHaveText(['Run', 'Edit', 'Share', 'Reset']);
    }
    expect(errors).toEqual([]);
  });
}
