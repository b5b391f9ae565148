import { expect, test, type Page } from '@playwright/test';
import { encodeLink } from '../lib/links/link-format';
import { expectAccessible, recordRequests, widget } from './widget';

const PAGE = '/cpp/pipeline-builder/';

async function openBuilder(page: Page, url = PAGE) {
  await page.goto(url);
  const root = page.getByRole('group', { name: 'Pipeline builder' });
  const button = (name: string) => root.getByRole('button', { name, exact: true });
  const stage = (index: number) => root.getByRole('group', { name: `Stage ${index}:` });
  await expect(button('Share')).toBeEnabled();
  return {
    root,
    button,
    stage,
    properties: (index: number) => stage(index).getByRole('list', { name: 'Properties' }).getByRole('listitem'),
    output: root.getByRole('region', { name: 'Output' }).locator('samp'),
    currentStep: root.getByRole('list', { name: 'Latest steps' }).getByRole('listitem').last(),
    choose: (name: string, label: string) => root.getByRole('combobox', { name }).selectOption({ label }),
  };
}

test('adaptors are added, configured, moved and removed, with no compiler', async ({ page }) => {
  const requests = recordRequests(page);
  const { button, stage, properties, output, choose } = await openBuilder(page);
  await expect(output).toHaveText('4 16');
  await expect(properties(1)).toHaveText([
    'filter_view of int',
    'bidirectional',
    'not sized',
    'common',
    'not borrowed',
    'not const-iterable',
  ]);
  await stage(0).getByRole('textbox', { name: 'Numbers' }).fill('2 3 4 6 8');
  await stage(3).getByRole('textbox', { name: 'Count' }).fill('3');
  await choose('Next adaptor', 'reverse');
  await button('Add').click();
  await expect(output).toHaveText('36 16 4');

  await stage(4).getByRole('button', { name: 'Move up' }).press('Enter');
  await expect(output).toHaveText('64 36 16');
  await expect(stage(3).getByRole('button', { name: 'Move up' })).toBeFocused();

  await stage(1).getByRole('button', { name: 'Remove' }).click();
  await expect(properties(2)).toHaveText([
    'reverse_view of int',
    'random access',
    'sized',
    'common',
    'not borrowed',
    'const-iterable',
  ]);
  expect(requests.compiler()).toEqual([]);
});

test('stepping shows each pull and call', async ({ page }) => {
  const { root, button, output, currentStep } = await openBuilder(page);
  await button('Restart').click();
  await expect(output).toBeEmpty();
  await button('Step').click();
  await expect(currentStep).toContainText('take begin()');
  await button('Next call').click();
  await expect(currentStep).toContainText('filter calls x % 2 == 0 with x = 1 → false');
  await button('Back').click();
  await expect(currentStep).toContainText('source *it → 1');
  await button('Finish').click();
  await expect(root).toContainText('Lambda calls: filter 6, transform 2');
});

test('ill-formed pipelines, bad data and endless loops say why they stop', async ({ page }) => {
  const { root, stage, output, choose } = await openBuilder(page);
  await choose('Start from', 'Reverse a forward_list');
  await expect(stage(1).getByRole('alert')).toContainText('reverse_view requires a bidirectional_range');
  await choose('Source', 'list<int>');
  await expect(output).toHaveText('3 2 1');
  await stage(0).getByRole('textbox').fill('1 x');
  await expect(stage(0).getByRole('alert')).toContainText('“x” is not a whole number');

  await choose('Start from', 'A loop that never ends');
  await expect(output).toHaveText('1 2');
  await expect(root.getByRole('alert')).toContainText('stops after 5000 steps');
  await stage(2).getByRole('button', { name: 'Remove' }).click();
  await choose('Predicate', 'x > n');
  await expect(root).toContainText('the loop breaks after 20 elements');
});

test('a link restores the pipeline and the step', async ({ page, context }) => {
  const mine = await openBuilder(page);
  await mine.choose('Start from', 'Take from a stream');
  await mine.stage(0).getByRole('textbox').fill('7 8 9');
  await mine.button('Back').click();
  await mine.button('Share').click();
  await expect(mine.root.getByRole('status')).toContainText('Link copied');

  const theirs = await openBuilder(await context.newPage(), page.url());
  await expect(theirs.output).toHaveText('7 8');
  await expect(theirs.currentStep).toContainText('take ++it');
  await theirs.button('Step').click();
  await expect(theirs.currentStep).toContainText('source ++it → extracts 9');
});

test('a link to a preset names it', async ({ page, context }) => {
  const mine = await openBuilder(page);
  await mine.choose('Start from', 'Split text');
  await mine.button('Share').click();
  await expect(mine.root.getByRole('status')).toContainText('Link copied');
  const theirs = await openBuilder(await context.newPage(), page.url());
  await expect(theirs.root.getByRole('combobox', { name: 'Start from' })).toHaveValue('Split text');
});

test('a link with a bad pipeline says so and leaves the builder usable', async ({ page }) => {
  const fragment = await encodeLink({ example: 'pipeline-builder', widget: { pipeline: { source: 'deque' } } });
  const { root, output } = await openBuilder(page, PAGE + fragment);
  await expect(root.getByRole('status')).toContainText('does not hold a pipeline');
  await expect(output).toHaveText('4 16');
});

test('Open as C++ gives a program that prints the same', async ({ page, context }) => {
  const { root, choose } = await openBuilder(page);
  await choose('Start from', 'Flatten rows');
  const opened = context.waitForEvent('page');
  await root.getByRole('link', { name: 'Open as C++' }).click();
  const example = widget(await opened, 'playground');
  await expect.poll(example.code).toContain('| std::views::join');
  await example.run();
  await expect(example.output).toContainText('5 4 3 2 1');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the builder is accessible on a phone in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 800 });
    await openBuilder(page);
    await expectAccessible(page);
  });
}
