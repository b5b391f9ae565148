import { describe, expect, test } from 'vitest';
import { compiler, runInNode } from '../../../tools/compiler/node-toolchain';
import { DEFAULT_INPUTS } from '../../machine/inputs';
import { LIMITS } from '../../machine/limits';
import { textOf } from '../../machine/transcript';

const HEADERS = {
  ucrt: 'conio direct errno io process signal stdio stdlib string windows',
  intime: 'rt stdio stdlib',
};

function sourceOf(body, { before = '', target = 'ucrt', language = 'c', debug = false } = {}) {
  const includes = HEADERS[target].split(' ').map((name) => `#include <${name}.h>\n`);
  const code = `${includes.join('')}${before}\nint main(int argc, char **argv) { ${body} }`;
  return { code, language, target, debug };
}

async function run(body, options = {}, seconds = 240) {
  const source = sourceOf(body, options);
  const { wasm, diagnostics } = await compiler.compile(source);
  expect(wasm, diagnostics[0]?.detail).toBeDefined();
  const transcript = await runInNode({ wasm, source, inputs: DEFAULT_INPUTS, seconds });
  return { printed: textOf(transcript, 'stdout'), fault: transcript.end.fault, transcript };
}

const SLEEPER = 'unsigned __stdcall work(void *unused) { for (;;) Sleep(1); }';

describe('a program that never ends keeps its output', () => {
  test.each([
    ['a loop', 'for (;;);', ''],
    ['threads that take turns', '_beginthreadex(0, 0, work, 0, 0, 0); work(0);', SLEEPER],
    ['scanf at the end of its input', 'int n; while (scanf("%d", &n) != 1);', ''],
    ['a program that replaces itself', '_execl(argv[0], argv[0], NULL);', ''],
  ])('%s', async (_, body, before) => {
    const { printed, fault } = await run(`puts("start"); ${body}`, { before }, 2);
    expect([printed.slice(0, 6), fault?.title]).toEqual(['start\n', 'Time limit reached']);
  });
});

describe('recursion without end is a stack overflow', () => {
  test.each([
    ['qsort', 'int pair[2]; int again(const void *a, const void *b) { qsort(pair, 2, 4, again); return 0; }', '0, 0'],
    ['raise', 'void again(int number) { signal(number, again); raise(number); }', 'SIGINT'],
    ['abort', 'void again(int number) { signal(number, again); abort(); }', 'SIGABRT'],
    ['a null pointer', 'int *volatile null; void again(int number) { signal(number, again); *null = 1; }', 'SIGSEGV'],
    ['atexit', 'void again(void) { atexit(again); exit(1); }', ''],
    [
      'the invalid parameter handler',
      'void again(const wchar_t *a, const wchar_t *b, const wchar_t *c, unsigned d, uintptr_t e) { _set_invalid_parameter_handler(again); fclose(NULL); }',
      '0, 0, 0, 0, 0',
    ],
  ])('through %s', async (_, before, args) => {
    const { printed, fault } = await run(`puts("start"); again(${args});`, { before });
    expect([printed, fault?.title]).toEqual(['start\n', 'Stack overflow']);
  });
});

describe('a limit ends the run, and says which', () => {
  const intime = { target: 'intime' };
  test.each([
    ['Process', '_spawnl(_P_WAIT, argv[0], argv[0], NULL);', {}],
    ['Thread', 'for (;;) _beginthreadex(0, 0, work, 0, 0, 0);', { before: SLEEPER }],
    ['Virtual time', 'for (;;);', intime],
    ['Virtual time', 'for (;;) RtSleep(10);', intime],
    ['Output', 'printf("%2000000000d", 1);', {}],
    ['Output', 'printf("%.900000000f", 1.0);', {}],
    ['Output', 'wprintf(L"%*d", 2000000000, 1);', {}],
    ['Output', '_cprintf("%2000000000d", 1);', {}],
  ])('%s: %s', async (limit, body, options) => {
    const { printed, fault } = await run(`puts("start"); ${body}`, options);
    expect(fault?.title).toBe(`${limit} limit reached`);
    expect(printed.slice(0, 6)).toBe('start\n');
    if (limit === 'Output') expect(printed).toHaveLength(LIMITS.outputBytes);
  });

  test('the timeline ends at its limit, and the program goes on', async () => {
    const { printed, transcript } = await run('for (int i = 0; i < 2600; i++) RtSleep(10); puts("done");', intime);
    expect(printed).toBe('done\n');
    expect(transcript.timeline).toHaveLength(LIMITS.timelineEvents + 1);
    expect(transcript.timeline.at(-1).kind).toBe('truncated');
  });

  test('a new that fails names the cause', async () => {
    const { printed, fault } = await run('puts("start"); for (;;) new char[1000000];', { language: 'cpp' });
    expect(printed).toBe('start\n');
    expect(fault?.detail).toContain('ENOMEM');
  });
});

describe('a call fails as on a full machine, and the program can say so', () => {
  const OPEN = 'FILE *file = fopen("a", "w");';
  test.each([
    ['ENOMEM', 'while (malloc(4000)); while (malloc(1));'],
    ['ENOMEM', 'while (malloc(1));'],
    ['ENOMEM', 'void *block = NULL; for (size_t size = 1; block = realloc(block, size); size *= 2);'],
    ['ENOSPC', `${OPEN} static char line[1000]; while (fwrite(line, sizeof line, 1, file));`],
    ['ENOSPC', `${OPEN} if (fprintf(file, "%2000000000d", 1) != -1) return 1;`],
    ['ENOSPC', 'char name[9]; int n = 0; while (_mkdir(_itoa(n++, name, 10)) == 0);'],
    ['EMFILE', 'while (fopen("a", "w"));'],
    ['EMFILE', 'while (_dup(1) != -1);'],
  ])('%s: %s', async (code, body) => {
    const { printed, fault } = await run(`${body} printf("%d", errno == ${code});`);
    expect([printed, fault]).toEqual(['1', undefined]);
  });
});

test('a huge width or precision is counted, not built', async () => {
  const { printed } = await run(`char text[9]; wchar_t wide[9];
    printf("%d ", snprintf(text, 9, "%2000000000d", 1));
    printf("%d ", _scprintf("%.1000000000e", 1.0));
    printf("%d ", _snwprintf(wide, 9, L"%*d", 2000000000, 1));
    printf("%d ", _snprintf_s(text, 9, _TRUNCATE, "%-2000000000s", "a"));
    printf("%d ", fprintf(fopen("NUL", "w"), "%2000000000d", 1));
    printf("%d %s", sscanf("word", "%2000000000s", text), text);`);
  expect(printed).toBe('2000000000 1000000006 -1 -1 2000000000 1 word');
});

describe('a source that expands too far is a compile error', () => {
  test.each([
    ['c', `int main(void) { return ${'('.repeat(5000)}1${')'.repeat(5000)}; }`, /nest/],
    ['c', '#include __FILE__\n', /nested too deeply/],
    [
      'cpp',
      'template <int N> struct A { enum { v = A<N + 1>::v }; }; int main() { return A<0>::v; }',
      /recurses deeper/,
    ],
  ])('%#', async (language, code, message) => {
    const { wasm, diagnostics } = await compiler.compile({ code, language, target: 'ucrt', debug: false });
    expect(wasm).toBeUndefined();
    expect(diagnostics[0].message).toMatch(message);
  });
});
