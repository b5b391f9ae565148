import { readFileSync } from 'node:fs';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { expectAccessible, playground, recordRequests, widget } from './widget';

function withInspector(page: Page, id: string) {
  const example = widget(page, id);
  const inspector = example.root.getByRole('group', { name: 'Inspector' });
  const call = inspector.getByRole('group', { name: 'Selected call' });
  const inputs = example.root.getByRole('group', { name: 'Inputs' });
  return {
    ...example,
    inspector,
    call,
    inputs,
    list: inspector.getByRole('listbox', { name: 'Calls' }),
    printed: example.output.locator('[data-stream=stdout]'),
    value: (name: string) => call.getByRole('group', { name, exact: true }),
    pick: (text: string) => inspector.getByRole('option').filter({ hasText: text }).first().click(),
    tab: (name: string) => inspector.getByRole('tab', { name }).click(),
    file: (number: number) => inputs.getByRole('group', { name: `File ${number}` }),
    upload: (name: string, buffer: Buffer) =>
      inputs.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer }),
  };
}

async function downloaded(page: Page, within: Locator) {
  const download = page.waitForEvent('download');
  await within.getByRole('button', { name: 'Download' }).click();
  return { name: (await download).suggestedFilename(), bytes: readFileSync(await (await download).path()) };
}

async function expectAccessibleEverywhere(page: Page) {
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 375, height: 800 });
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize({ width: 1280, height: 720 });
}

test('Inspect runs a recorded example, and steps through its calls', async ({ page }) => {
  const requests = recordRequests(page);
  const html = await (await page.goto('/crt/strtok_s/'))?.text();
  expect(html).toContain('errnoBefore');
  expect(html).not.toContain('isCut');
  const example = withInspector(page, 'split');
  await example.press('Inspect');
  await expect(example.output).toContainText('Ran in your browser');

  await expect(example.call).toContainText('strtok_s on line 9');
  await expect(example.call.locator('[aria-current]')).toHaveText('char *token = strtok_s(list, ", ", &context);');
  await expect(example.call.getByRole('link')).toHaveAttribute('href', '/go/?q=strtok_s');
  await expect(example.call).toContainText('17 bytes as far as the terminator, 1 changed');
  await expect(example.call.locator('[data-when=before] mark')).toHaveText(['2C', ',']);
  await expect(example.call.locator('[data-when=after] mark')).toHaveText(['00', '·']);
  await expect(example.call.locator('[data-when=after] mark').first()).toHaveCSS('text-decoration-line', 'underline');
  await expect(example.value('context').getByRole('cell')).toContainText(['NULL', '" green,,blue"']);

  await example.press('Next call');
  await expect(example.call).toContainText('printf on line 11');
  await example.list.press('ArrowDown');
  await expect(example.value('result')).toContainText('"green"');
  await example.list.press('End');
  await expect(example.inspector).toContainText('Call 7 of 7');
  await expect(example.value('result')).toContainText('NULL');

  await example.inspector.getByRole('tab', { name: 'Calls' }).press('ArrowRight');
  await expect(example.inspector.getByRole('tab', { name: 'Heap' })).toBeFocused();
  await expect(example.inspector).toContainText('allocated nothing');
  await example.press('Reset');
  await expect(example.inspector).toBeHidden();
  expect(requests.compiler()).toEqual([]);
});

test('a fault shows its line, and the call list reads without JavaScript', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await page.goto('/crt/strtok_s/');
  await expect(widget(page, 'literal').output).toContainText(/on line 8.*puts\(strtok_s\(list, ",", &context\)\);/);
  const { output } = widget(page, 'split');
  await output.getByText('7 calls into the library').click();
  await expect(output.getByRole('listitem').first()).toContainText('strtok_s("red, green,,blue", ", "');
  await page.context().close();
});

const EVERYTHING = String.raw`#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
int main(void) {
    struct tm date = { .tm_year = 124, .tm_mon = 1, .tm_mday = 30 };
    mktime(&date);
    union { unsigned long long bits; double value; } odd = { 0x7FF0000000000123 };
    pow(0.1, odd.value);
    char *big = malloc(5000);
    memset(big, 'x', 5000);
    free(big);
    _strdup("<b>lost</b>");
    fopen("absent", "r");
    FILE *file = fopen("out.txt", "w");
    fwrite("\xEF\xBB\xBF" "a\n\0\x1A", 1, 7, file);
    fclose(file);
}`;

test('structs, floats, errno, the heap and files, and 2,000 calls', async ({ page }) => {
  await playground(page, EVERYTHING);
  const example = withInspector(page, 'playground');
  await example.run();
  await example.press('Inspect');
  await expect(example.call.getByRole('row', { name: 'tm_mday' }).getByRole('cell')).toHaveText(['30', '1 (changed)']);
  await expectAccessibleEverywhere(page);

  await example.pick('pow(');
  await expect(example.value('x')).toContainText('exponent 1019 − 1023 = −4');
  await expect(example.value('y')).toContainText('signaling NaN, payload 0x123');
  await expect(example.value('result')).toContainText('0x7FF8000000000123: quiet NaN');
  await expectAccessibleEverywhere(page);
  await example.pick('memset(');
  await expect(example.call).toContainText('Cut after the first 1,024 of 5,000 bytes');
  await example.pick('"absent"');
  await expect(example.call).toContainText('errno 0 → ENOENT (2)');

  await example.tab('Heap');
  await expect(example.inspector.getByRole('row')).toContainText([
    'Address',
    /5,000malloc line\s11 call 3free line\s13/,
    /12_strdup line\s14 call 6leaked/,
  ]);
  await expectAccessibleEverywhere(page);
  await example.press('call 6');
  await expect(example.value('result')).toContainText('"<b>lost</b>"');

  await example.tab('Files');
  const contents = example.inspector.getByRole('group', { name: 'Contents' });
  await expect(contents).toHaveText('BOMaCRLF\nNULCtrl+Z');
  await expectAccessibleEverywhere(page);
  await example.inspector.getByLabel('Hex').check();
  await expect(contents).toContainText('EF BB BF 61 0D 0A 00 1A');
  expect(await downloaded(page, example.inspector)).toEqual({
    name: 'out.txt',
    bytes: Buffer.from('efbbbf610d0a001a', 'hex'),
  });

  await example.tab('Calls');
  await example.type('#include <stdlib.h>\nint main(void) {\n  for (int i = 1; i <= 3000; i++) abs(-i);\n}');
  // The excerpt is of the code that was run, not of what is in the editor now.
  await expect(example.call).toContainText('_strdup("<b>lost</b>");');
  await example.run();
  await example.list.press('End');
  await expect(example.inspector).toContainText('Call 2,000 of 3,000');
  await expect(example.inspector).toContainText('Only the first 2,000 calls are recorded');
  expect(await example.list.getByRole('option').count()).toBeLessThan(60);
  await example.inspector.getByLabel('Filter the calls').fill('(-1234)');
  await expect(example.value('result')).toContainText('1234');

  await example.type('#include <iostream>\nint main() {\n  std::cout << 1.5;\n  delete new int;\n  new char[77];\n}');
  await example.run();
  await example.tab('Heap');
  await expect(example.inspector).toContainText('2 blocks allocated, 1 leaked (77 bytes).');
  await expect(example.inspector.getByRole('row')).toContainText([
    /4new line\s4 delete line\s4/,
    /77new line\s5 leaked/,
  ]);
});

test('inputs change an example with no editor or compiler, and mistakes are named and kept', async ({ page }) => {
  const requests = recordRequests(page);
  await page.goto('/crt/getenv/');
  const example = withInspector(page, 'lookup');
  await example.press('Inputs');
  const environment = example.inputs.getByLabel('Environment');
  await environment.fill('EDITOR=a=b\noops');
  await expect(environment).toHaveAccessibleDescription('Line 2 is not NAME=value, so it is left out.');
  await example.inputs.getByLabel('Clock').fill('2025-02-30T00:00:00Z');
  await expect(example.inputs).toContainText('Give a real date and time');
  await example.press('New file');
  await page.keyboard.type('?');
  await expect(example.file(1)).toContainText('Windows allows none of');
  await example.run();
  await expect(example.printed).toContainText('EDITOR     a=b');
  await expectAccessibleEverywhere(page);

  await example.press('Inputs');
  await expect(example.root.getByRole('definition')).toHaveText('EDITOR=a=b');
  await example.press('Inputs');
  await expect(environment).toHaveValue('EDITOR=a=b\noops');
  await example.press('Reset');
  await expect(environment).toHaveValue('');

  await page.goto('/crt/localtime/');
  const today = withInspector(page, 'today');
  await today.press('Inputs');
  await today.inputs.getByLabel('Clock').fill('2030-01-31T20:00:00Z');
  await today.inputs.getByLabel('Time zone').selectOption('Tokyo Standard Time');
  await today.run();
  await expect(today.printed).toContainText('2030-02-01 05:00');
  await expect(today.editor).toHaveCount(0);
  expect(requests.compiler()).toEqual([]);
});

const ECHO = String.raw`#include <stdio.h>
int main(int argc, char **argv) {
#ifdef _DEBUG
    printf("debug ");
#endif
    printf("%c ", getchar());
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "rb");
        for (int c; (c = getc(file)) != EOF;) printf("%02X", c);
        printf(" ");
    }
}`;

test('files are typed or uploaded exactly, survive a link, and meet their limits', async ({ page, browser }) => {
  const binary = Buffer.from('00ff0d0a1a800a', 'hex');
  await playground(page, ECHO);
  const example = withInspector(page, 'playground');
  await example.press('Inputs');
  await example.root.getByLabel('Debug CRT').check();
  await example.inputs.getByLabel('Standard input').fill('q');
  await example.inputs.getByLabel('Arguments').fill('input.txt\ndata.bin\n');
  await example.press('New file');
  await example.file(1).getByLabel('Contents').fill('é\n');
  await example.upload('data.bin', binary);
  await expect(example.file(2).getByLabel('Contents')).toHaveValue('00 FF 0D 0A 1A 80 0A');
  await example.run();
  await expect(example.printed).toHaveText('debug q C3A90D0A 00FF0D0A1A800A');
  await example.file(1).getByLabel('LF', { exact: true }).check();
  await example.run();
  await expect(example.printed).toHaveText('debug q C3A90A 00FF0D0A1A800A');

  const other = await (await browser.newContext()).newPage();
  await other.goto(await example.share());
  const opened = withInspector(other, 'playground');
  await expect(opened.root).toContainText('File data.bin');
  await opened.press('Inputs');
  await expect(opened.inputs.getByLabel('Arguments')).toHaveValue('input.txt\ndata.bin');
  expect(await downloaded(other, opened.file(2))).toEqual({ name: 'data.bin', bytes: binary });
  await other.context().close();

  await example.upload('large.bin', Buffer.alloc(3 * 2 ** 20, 0xff));
  await expect(example.inputs).toContainText('it cannot be shared: a link holds 2 MiB');
  await example.upload('huge.bin', Buffer.alloc(30 * 2 ** 20));
  await expect(example.inputs).toContainText(/huge.bin was not added.*The disk holds 32 MiB/);
  await example.file(3).getByRole('button', { name: 'Remove' }).click();
  await expect(example.inputs).not.toContainText('cannot be shared');
  await example.press('Bring the old file back');
  await expect(example.file(3).getByLabel('File name')).toHaveValue('large.bin');
});

test('a part that cannot be downloaded says so', async ({ page }) => {
  await page.goto('/crt/strtok_s/');
  const example = withInspector(page, 'split');
  await example.run();
  await page.route('**/_next/static/**', (route) => route.abort());
  await example.press('Inspect');
  await expect(example.output.getByRole('alert')).toContainText('The inspector could not be downloaded');
  await expect(example.output).toContainText('7 calls into the library');
  await example.press('Inputs');
  await expect(example.root).toContainText('The form could not be downloaded');
});
