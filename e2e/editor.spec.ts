import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { playground, recordRequests, widget } from './widget';

// A service worker would answer in the network's place.
test.use({ serviceWorkers: 'block' });

const CODE = '// café\nint main(void) { return 0; }';
const WINDOWS = CODE.replaceAll('\n', '\r\n');

test('a file opens in any of its encodings, can be undone, and downloads as UTF-8', async ({ page }) => {
  const example = await playground(page, '// mine');
  async function open(name: string, buffer: Buffer) {
    const chooser = page.waitForEvent('filechooser');
    await example.press('Open a file');
    await (await chooser).setFiles({ name, buffer, mimeType: 'text/plain' });
  }
  for (const [name, buffer, told, platform] of [
    ['bom.c', Buffer.from(`\ufeff${WINDOWS}`), 'Opened bom.c.', 'C ·'],
    ['wide.CPP', Buffer.from(`\ufeff${WINDOWS}`, 'utf16le'), 'Opened wide.CPP.', 'C++ ·'],
    ['unmarked.txt', Buffer.from(WINDOWS, 'utf16le'), 'Opened unmarked.txt.', 'C ·'],
    ['<b>.c', Buffer.from(WINDOWS, 'latin1'), 'Opened <b>.c. It is not UTF-8, so it was read as Windows-1252.', 'C ·'],
  ] as const) {
    await open(name, buffer);
    await expect(example.root).toContainText(told);
    await expect.poll(example.code).toBe(CODE);
    await expect(example.root).toContainText(platform);
    await example.press('Undo');
    await expect.poll(example.code).toBe('// mine');
  }

  for (const [name, buffer, told] of [
    ['a.exe', Buffer.from('4d5a90000300000004000000ffff0000', 'hex'), 'Cannot read a.exe: it is a binary file'],
    ['long.c', Buffer.alloc(500_001, 'x'), 'Cannot open long.c: a program can have 500,000 characters'],
    ['huge.c', Buffer.alloc(3_000_000, 'x'), 'Cannot open huge.c: a program can have 500,000 characters'],
    ['empty.c', Buffer.alloc(0), 'Cannot open empty.c: it is empty'],
  ] as const) {
    await open(name, buffer);
    await expect(example.root).toContainText(told);
    expect(await example.code()).toBe('// mine');
  }

  await example.type(CODE);
  const started = page.waitForEvent('download');
  await example.press('Download the code');
  const download = await started;
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual(['program.c', CODE]);
});

test('a file can be dropped on static code or on the editor', async ({ page }) => {
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  await expect(example.root.getByRole('button', { name: 'Edit' })).toBeEnabled();
  for (const [target, code] of [
    [example.root.locator('pre').first(), CODE],
    [example.editor, '// é'],
  ] as const) {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], 'a.cpp'));
        return transfer;
      },
      [...Buffer.from(code, 'latin1')],
    );
    await target.dispatchEvent('drop', { dataTransfer });
    await expect.poll(example.code).toBe(code);
  }
  await expect(example.root).toContainText('C++ · UCRT');
});

test('Tab leaves the editor, as it says, and the keys that it names work', async ({ page }) => {
  const example = await playground(page, 'int x;');
  await expect(example.editor).toHaveAccessibleDescription(/Tab leaves the editor/);
  await page.keyboard.press('ControlOrMeta+]');
  await page.keyboard.press('Tab');
  await expect(example.root.getByRole('button', { name: 'Open a file' })).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(example.editor).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(example.root.getByRole('button', { name: 'Reset' })).toBeFocused();
  expect(await example.code()).toBe('    int x;');
});

test('a fault’s line is marked, as a compile error’s is', async ({ page }) => {
  const example = await playground(page, 'int main(void)\n{\n    int *p = 0;\n    return *p;\n}');
  await example.run();
  const marks = example.editor.locator('.cm-lintRange-error');
  await expect(marks).toHaveText('    return *p;');
  await expect(example.root.locator('.cm-lint-marker-error')).toHaveCount(1);
});

test('the worker and the program load on hover, and Run does not fetch the program again', async ({ page }) => {
  const { urls } = recordRequests(page);
  const parts = () => urls.filter((url) => /\/assets\/(workers|programs)\//.test(url));
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  await expect(example.root.getByRole('button', { name: 'Run' })).toBeEnabled();
  expect(parts()).toEqual([]);
  await example.root.getByRole('button', { name: 'Run' }).hover();
  await expect.poll(() => parts().filter((url) => url.includes('/programs/'))).toHaveLength(1);
  await expect.poll(() => parts().filter((url) => url.includes('/workers/')).length).toBeGreaterThan(0);
  await example.run();
  await expect(example.output).toContainText('Ran in your browser');
  expect(parts().filter((url) => url.includes('/programs/'))).toHaveLength(1);
});

test('when the rest of the page cannot be downloaded, Run and Share say so and the code can still be typed', async ({
  page,
}) => {
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  await expect(example.root.getByRole('button', { name: 'Run' })).toBeEnabled();
  await page.route('**/_next/static/**', (route) => route.abort());
  await example.run();
  await expect(example.output).toContainText('could not be downloaded');
  await example.press('Share');
  await expect(example.root).toContainText('No link was made');
  await example.type('// mine');
  await expect(example.editor).toHaveValue('// mine');
  await expect(example.root).toContainText('Drafts are not being saved');
});
