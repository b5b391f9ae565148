import { expect, test, type Page } from '@playwright/test';
import { LIMITS } from '../runtime/machine/limits';
import { widget } from './widget';

const HEADERS = ['errno', 'process', 'stdio', 'stdlib', 'windows'].map((name) => `#include <${name}.h>\n`).join('');
const program = (body: string, before = '') => `${HEADERS}${before}\nint main(void) { ${body} }`;
const RUN_WORKER = '**/workers/run-*.js';

test.describe('one page, one compiler', () => {
  let page: Page;
  let example: ReturnType<typeof widget>;
  const printed = () => example.output.locator('pre:has([data-stream])').textContent();

  test.beforeAll(async ({ browser, baseURL }) => {
    page = await (await browser.newContext({ baseURL, serviceWorkers: 'block' })).newPage();
    await page.clock.install();
    await page.goto('/playground/');
    example = widget(page, 'playground');
  });
  test.afterAll(() => page.context().close());

  /** The page's clock stands still, so that a busy machine cannot bring the time limit first. */
  async function runWithoutTimeLimit(code: string) {
    await example.type(code);
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
    await example.run();
    await page.clock.resume();
    expect(await example.code()).toBe(code);
  }

  test('an endless loop keeps the last line of a long output', async () => {
    const code = program('for (int i = 1; i <= 25001; i++) printf("%d\\n", i); for (;;);');
    await example.type(code);
    await example.press('Run');
    await expect.poll(async () => (await example.output.textContent())?.includes('25001\n')).toBe(true);
    await page.clock.fastForward(LIMITS.runSeconds * 1000);
    await expect(example.output.getByText('Time limit reached')).toBeVisible();
    expect(await printed()).toBe(Array.from({ length: 25_001 }, (_, index) => `${index + 1}\n`).join(''));
    expect(await example.code()).toBe(code);
  });

  for (const [name, body, unit] of [
    ['lines', 'for (;;) puts("x");', 'x\n'],
    ['single bytes on alternating streams', `for (;;) putchar('a'), fputc('b', stderr);`, 'ab'],
    ['%2000000000d', 'printf("%2000000000d", 1);', ' '],
  ] as const) {
    test(`endless printing ends at the limit with all its output: ${name}`, async () => {
      await runWithoutTimeLimit(program(body));
      await expect(example.output.getByText('Output limit reached')).toBeVisible();
      expect((await printed()) === unit.repeat(LIMITS.outputBytes / unit.length)).toBe(true);
      expect(await example.output.locator('pre span').count()).toBeLessThan(6000);
    });
  }

  test('endless recursion is a stack overflow, and deep recursion is not', async () => {
    const depth = 'int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }';
    await runWithoutTimeLimit(program('printf("%d\\n", depth(5000)); depth(-1);', depth));
    await expect(example.output).toContainText('Stack overflow');
    expect(await printed()).toBe('5000\n');
  });

  test('malloc gives NULL and ENOMEM, and the worker that held the memory is ended', async () => {
    await runWithoutTimeLimit(program('puts("small");'));
    const worker = page.workers().findLast((candidate) => candidate.url().includes('/run-'));
    const closed = worker?.waitForEvent('close');
    await runWithoutTimeLimit(program('while (malloc(4000)); while (malloc(1)); printf("%d", errno == ENOMEM);'));
    expect(await printed()).toBe('1');
    expect(await closed).toBeDefined();
  });

  test('output, diagnostics and file names that look like HTML stay text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await runWithoutTimeLimit(program(`puts("${markup}"); fopen("${markup}", "w");`, `#warning ${markup}`));
    await expect(example.output.locator('[data-stream=stdout]')).toHaveText(markup);
    await expect(example.output.getByText(`Warning on line 6: ${markup}`)).toBeVisible();
    await expect(example.output).toContainText(`fopen("${markup}"`);
    await expect(example.root.locator('img[src=x]')).toHaveCount(0);
  });

  test('a compilation without end is stopped, and the next one works', async () => {
    const code = program(
      'return TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(+0))))))))));',
      '#define TEN(x) x x x x x x x x x x',
    );
    await example.type(code);
    await example.press('Run');
    await expect(example.output).toContainText('Compiling…');
    await page.clock.fastForward(LIMITS.compileSeconds * 1000);
    await expect(example.output).toContainText(/macro or template/);
    expect(await example.code()).toBe(code);
    await runWithoutTimeLimit(program('return 7;'));
    await expect(example.output).toContainText('exit code 7');
  });
});

const script = (body: string) => ({ contentType: 'text/javascript', body });

test('a run worker that fails to load, dies or goes silent is reported, and Run works again', async ({
  page,
  context,
}) => {
  await page.clock.install();
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');

  await context.route(RUN_WORKER, (route) => route.abort());
  await example.run();
  await expect(example.output).toContainText('A background worker could not be loaded');

  let isAsked = false;
  page.on('console', (message) => (isAsked ||= message.text() === 'asked'));
  await context.route(RUN_WORKER, (route) => route.fulfill(script('onmessage = () => console.log("asked")')));
  await example.press('Run');
  await expect.poll(() => isAsked).toBe(true);
  await page.clock.fastForward('01:00');
  await expect(example.output).toContainText('has not answered for 60 seconds');

  const dying = `onmessage = () => {
    postMessage({ type: 'started' });
    postMessage({ type: 'events', events: [{ type: 'output', stream: 'stdout', bytes: new TextEncoder().encode('so far') }] });
    setTimeout(() => { throw new Error('out of memory'); }, 200);
  }`;
  await context.route(RUN_WORKER, (route) => route.fulfill(script(dying)), { times: 1 });
  await example.press('Run');
  await context.unrouteAll({ behavior: 'wait' });
  await expect(example.output).toContainText('The run broke off');
  await expect(example.output).toContainText('so far');

  await example.run();
  await expect(example.output).toContainText('green  rest');
});

test('an example that downloads as something else says so', async ({ page, context }) => {
  await page.goto('/crt/strtok_s/');
  const example = widget(page, 'split');
  await context.route('**/*.wasm', (route) => route.fulfill({ body: '<html>Sign in to this network</html>' }));
  await example.run();
  await expect(example.output).toContainText('The example could not be downloaded');
  await context.unrouteAll();
  await example.run();
  await expect(example.output).toContainText('green  rest');
});

test('a compile worker that fails to load, a stalled download and too long a source are each reported', async ({
  page,
  context,
}) => {
  await page.clock.install();
  await context.route('**/workers/compiler-*.js', (route) => route.abort());
  await page.goto('/playground/');
  const example = widget(page, 'playground');
  await example.type('int main(void) { return 7; }');
  await example.run();
  await expect(example.output).toContainText('A background worker could not be loaded');

  await context.unrouteAll();
  let isStalled = false;
  await context.route('**/assets/toolchain/**', () => void (isStalled = true));
  await example.press('Run');
  await expect.poll(() => isStalled).toBe(true);
  await page.clock.fastForward('01:00');
  await expect(example.output).toContainText('has not answered for 60 seconds');
  expect(await example.code()).toBe('int main(void) { return 7; }');

  // The download still stalls, so this answer needs none.
  await example.type(`// ${'x'.repeat(LIMITS.sourceCharacters)}`);
  await example.run();
  await expect(example.output).toContainText('longer than 500,000 characters');
});
