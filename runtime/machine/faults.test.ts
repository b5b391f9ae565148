import { describe, expect, test } from 'vitest';
import { execute } from '../../tools/programs/execute';
import { textOf } from './transcript';

const HEADERS = ['assert', 'malloc', 'setjmp', 'signal', 'stdio', 'stdlib', 'string'].map(
  (name) => `#include <${name}.h>`,
);

/** Each `¶` is a line break, and `☠` marks the line that must get the blame. `@` marks lines that the message names. */
async function run(program, options = {}) {
  const lines = [...HEADERS, ...program.split(/ ?¶ ?/)];
  const source = {
    code: lines.join('\n').replace(/[☠@]/g, ''),
    language: 'c',
    target: 'ucrt',
    debug: false,
    ...options,
  };
  const { transcript, diagnostics, crash } = await execute({ source, inputs: {} });
  expect(transcript, crash ?? diagnostics[0]?.detail).toBeDefined();
  const marked = (mark) => lines.flatMap((text, index) => (text.includes(mark) ? [index + 1] : []));
  return { ...transcript.end, stdout: textOf(transcript, 'stdout'), blamed: marked('☠')[0], named: marked('@') };
}

const main = (body) => `int main(int argc, char **argv) { ¶ ${body} ¶ puts("survived"); }`;

async function expectFault(kind, exitCode, program, text, options) {
  const { fault, blamed, named, stdout, ...end } = await run(program, options);
  expect(fault).toMatchObject({ kind, line: blamed });
  expect(fault.detail).toContain(text.replace(/@/g, () => named.shift()));
  expect(end.exitCode).toBe(exitCode);
  expect(stdout).not.toContain('survived');
}

const faults = (kind, exitCode, cases) =>
  describe(kind, () => {
    for (const [name, ...rest] of cases) test(name, () => expectFault(kind, exitCode, ...rest));
  });

const NODE = 'struct node { int key, value, rest[30]; } *head; ¶';
const CPP = { language: 'cpp' };

faults('access-violation', 0xc0000005, [
  ['a read through null', main('int *p = 0; ¶ argc = *p; ☠'), 'read through a null pointer, at 0x00000000'],
  ['a read at an index', main('int *p = 0; ¶ argc = p[5]; ☠'), 'read through a null pointer, at 0x00000014'],
  ['a write at an index', main('double *p = 0; ¶ p[argc] = 1; ☠'), 'write through a null pointer, at 0x00000008'],
  ['a field', NODE + main('argc = head->value; ☠'), 'at 0x00000004'],
  ['a volatile read', main('*(volatile char *)0; ☠'), 'read through a null pointer'],
  ['a struct copied from null', NODE + main('struct node copy = *head; ☠'), 'read through a null pointer'],
  ['a struct copied to null', NODE + main('struct node copy = { 1 }; ¶ *head = copy; ☠'), 'write through a null'],
  ['null on one path only', main('int x = 0; ¶ x = *(argc ? 0 : &x); ☠'), 'null pointer'],
  ['in a macro', `#define AT(p) \\ ¶ (*(p)) ¶ ${main('int *p = 0; ¶ argc = AT(p); ☠')}`, 'null pointer'],
  [
    'after a call on the same line',
    `int *none(void) { ¶ puts(""); ¶ return 0; } ¶ ${main('argc = *none(); ☠')}`,
    'null',
  ],
  ['in the library', main('char *p = 0; ¶ strlen(p); ☠'), 'read through a null pointer'],
  ['a wild pointer', main('argc = *(int *)0xCCCCCCCC; ☠'), 'outside its memory'],
  ['a string literal', main('char *word = "cat"; ¶ word[0] = 98; ☠'), 'read-only memory'],
  ['a const array', `const int table[2] = { 1 }; ¶ ${main('((int *)table)[argc] = 2; ☠')}`, 'read-only memory'],
  ['a wild function pointer', main('((int (*)(void))0xCCCCCCCC)(); ☠'), 'function pointer'],
  ['a null function pointer', main('int (*nothing)(void) = 0; ¶ nothing(); ☠'), 'function pointer'],
  [
    'in a callback',
    `int order(const void *a, const void *b) { ¶ return **(int **)a; ☠ ¶ } ¶ ${main('int *v[2] = { 0 }; qsort(v, 2, 4, order);')}`,
    'null pointer',
  ],
  [
    'with a handler that returns',
    `void note(int number) { ¶ puts("handled"); } ¶ ${main('signal(SIGSEGV, note); int *p = 0; ¶ p[1] = 1; ☠')}`,
    'null pointer',
  ],
  [
    'an overrun that leaves memory',
    main('char *p = malloc(8); @ ¶ memset(p, 0, 1000000008); ☠'),
    'memset tried to write 1,000,000,000 bytes past the end of a block of 8 bytes allocated on line @.',
  ],
  [
    'a member function',
    `struct S { int n; int get() { ¶ return n; ☠ ¶ } }; ¶ ${main('((S *)0)->get();')}`,
    'null',
    CPP,
  ],
]);

faults('index-out-of-bounds', null, [
  [
    'one past the end',
    main('int v[5]; ¶ for (int i = 0; i <= 5; i++) ¶ v[i] = 0; ☠'),
    'Index 5 is outside an array of length 5',
  ],
  [
    'a negative index',
    main('char v[3] = ""; signed char i = -2; ¶ argc = v[i]; ☠'),
    'Index -2 is outside an array of length 3',
  ],
  ['a 64-bit index', main('int v[3]; long long i = 77; ¶ v[i] = 0; ☠'), 'Index 77 is'],
  ['a row', main('int m[2][7]; ¶ m[argc + 1][0] = 0; ☠'), 'Index 2 is outside an array of length 2'],
  ['a column', main('int m[2][7]; ¶ m[0][argc + 6] = 0; ☠'), 'Index 7 is outside an array of length 7'],
  ['a typedef', main('typedef char Name[4]; Name s; ¶ s[argc * 9] = 0; ☠'), 'length 4 (char[4])'],
  ['a variable length', main('int m[argc][7]; ¶ m[argc][0] = 0; ☠'), 'Index 1 is outside an array (int[argc][7])'],
]);

faults('heap-overrun', null, [
  [
    'in a call whose callback makes calls',
    `int order(const void *a, const void *b) { ¶ return -abs(1); } ¶ ${main('qsort(calloc(2, 4), 3, 4, order); ☠')}`,
    'qsort wrote 4 bytes past the end of a block of 8 bytes',
  ],
  [
    'no room for the terminator',
    main('char *p = malloc(strlen("hello")); @ ¶ strcpy(p, "hello"); ☠'),
    'strcpy wrote 1 byte past the end of a block of 5 bytes allocated on line @.',
  ],
  [
    'formatted output',
    main('char *p = calloc(8, 1); ¶ sprintf(p, "%s-%30d", "abcdefghi", 1); ☠'),
    'sprintf wrote 33 bytes past',
  ],
  [
    'a block that shrank',
    main('char *p = malloc(64); ¶ p = realloc(p, 3); @ ¶ memset(p, 0, 64); ☠'),
    '61 bytes past the end of a block of 3 bytes allocated on line @',
  ],
  ['a read', main('char copy[20], *p = calloc(12, 1); ¶ memcpy(copy, p, 20); ☠'), 'memcpy read 8 bytes past'],
  [
    'no terminator',
    main('char *p = malloc(3); memcpy(p, "abc", 3); ¶ printf("%s", p); ☠'),
    'its terminator is missing',
  ],
  [
    'before the start',
    main('malloc(16); char *p = malloc(9); ¶ memset(p - 2, 0, 4); ☠'),
    '2 bytes before the start of a block of 9',
  ],
]);

const SMASHED = 'written past the end of one of its local variables';

// STATUS_STACK_BUFFER_OVERRUN, with which /GS ends a process.
faults('stack-overrun', 0xc0000409, [
  ['strcpy', `void f(void) { ☠ ¶ char s[8]; ¶ strcpy(s, "hello world"); ¶ } ¶ ${main('f();')}`, SMASHED],
  ['only the terminator', `void f(void) { ☠ ¶ char s[8]; ¶ strcpy(s, "12345678"); ¶ } ¶ ${main('f();')}`, SMASHED],
  ['sprintf', `int f(void) { ☠ ¶ char s[20]; ¶ return sprintf(s, "%60d", 1); ¶ } ¶ ${main('f();')}`, SMASHED],
  [
    'bytes counted as elements',
    `void f(void) { ☠ ¶ int v[5]; ¶ memset(v, 0, sizeof v * 4); } ¶ ${main('f();')}`,
    SMASHED,
  ],
  [
    'the program’s own loop, in a callee',
    `void fill(char *p) { ¶ for (int i = 0; i < 40; i++) p[i] = 1; } ¶ void f(void) { ☠ ¶ char s[8]; ¶ fill(s); } ¶ ${main('f();')}`,
    SMASHED,
  ],
  ['in main', 'int main(void) { ☠ ¶ char s[8]; ¶ strcpy(s, "too long"); ¶ return 0; }', SMASHED],
  ['wide text in C++', `void f() { ☠ ¶ wchar_t s[4]; ¶ wcscpy(s, L"overrun"); } ¶ ${main('f();')}`, SMASHED, CPP],
  [
    'in a thread',
    `#include <process.h> ¶ #include <windows.h> ¶ void f(void) { ☠ ¶ char s[8]; ¶ strcpy(s, "too long"); Sleep(1); } ¶ void go(void *p) { f(); } ¶ ${main('_beginthread(go, 0, 0); Sleep(9);')}`,
    SMASHED,
  ],
]);

test('an overrun leaves the function’s other numbers alone, and what was printed stays', async () => {
  const program = 'int main(void) { int n = 7; char s[8]; strcpy(s, "hello world"); printf("%s %d", s, n); }';
  expect(await run(program)).toMatchObject({ stdout: 'hello world 7', fault: { kind: 'stack-overrun' } });
});

faults('use-after-free', null, [
  [
    'a read',
    main('char *p = _strdup("gone"); @ ¶ free(p); @ ¶ puts(p); ☠'),
    'puts read from a block of 5 bytes allocated on line @ and already freed on line @.',
  ],
  [
    'a write after realloc moved it',
    main('char *p = malloc(8); malloc(1); ¶ realloc(p, 999); @ ¶ strcpy(p, "x"); ☠'),
    'freed on line @',
  ],
]);

const TWICE = main('char *p = malloc(10); @ ¶ free(p); @ ¶ free(p); ☠');
const FREED = 'free was given a block of 10 bytes allocated on line @ and already freed on line @.';

faults('heap-corruption', 0xc0000374, [
  ['a double free', TWICE, FREED],
  ['a double free on the debug heap', TWICE, FREED, { debug: true }],
  ['a double delete', main('int *p = new int; ¶ delete p; @ ¶ delete p; ☠'), 'already freed on line @', CPP],
  ['a pointer into a block', main('char *p = malloc(10); ¶ free(p + 3); ☠'), '3 bytes into a block of 10 bytes'],
  ['a local variable', main('char text[4], *p = text; ¶ free(p); ☠'), 'not a live heap block'],
]);

faults('divide-by-zero', 0xc0000094, [
  ['a quotient', main('argc = 1 / (argc - 1); ☠'), 'divisor'],
  ['a 64-bit remainder', main('argc = 7ULL % (argc - 1); ☠'), 'divisor'],
  ['a constant', main('argc = argc / 0; ☠'), 'divisor'],
]);

faults('integer-overflow', 0xc0000095, [
  ['INT_MIN / -1', main('argc = (-2147483647 - 1) / -argc; ☠'), 'divided by -1'],
]);

faults('stack-overflow', 0xc00000fd, [
  ['recursion', `int deeper(int n) { ¶ return deeper(n + 1) + 1; ☠ ¶ } ¶ ${main('deeper(0);')}`, 'recursion'],
  [
    'recursion with large frames',
    `void deeper(void) { ☠ ¶ char s[900]; s[0] = 0; ¶ deeper(); ¶ } ¶ ${main('deeper();')}`,
    'recursion',
  ],
  // The linker's default stack on Windows is 1 MiB.
  ['a local array', `void big(void) { ☠ ¶ char s[1060000]; ¶ } ¶ ${main('big();')}`, 'large local array'],
  ['_alloca', main('char *p = _alloca(argc * 2000000); ☠'), 'ran out of stack'],
]);

faults('invalid-parameter', 0xc0000409, [['strcpy_s', main('char s[2]; ¶ strcpy_s(s, 2, "long"); ☠'), 'rejected']]);
faults('abort', 0xc0000409, [
  ['abort', main('abort(); ☠'), ''],
  ['assert', main('assert(argc == 7); ☠'), ''],
]);

faults('undefined-behavior', null, [
  ['a copy past the top of the stack', main('char s[8]; ¶ memset(s, 0, 5000); ☠'), 'top of the stack'],
  ['formatting past it', main('char s[8]; ¶ sprintf(s, "%5000d", 1); ☠'), 'top of the stack'],
  ['a loop past it', main('static int *p; int v[2]; ¶ for (p = v; ; p++) ¶ *p = 0; ☠'), 'top of the stack'],
  [
    'longjmp to a function that has returned',
    `jmp_buf b; int mark(void) { ¶ return setjmp(b); } ¶ ${main('mark(); ¶ longjmp(b, 1); ☠')}`,
    'no matching setjmp',
  ],
]);

test.each([
  [
    'the address one past an array',
    main('int v[4], *end = &v[4], *same = v + 4; for (int *p = v; p < end; p++) *p = 0;'),
  ],
  [
    'a trailing array of one',
    `struct text { int n; char s[1]; }; ${main('struct text *t = malloc(sizeof *t + 9); t->s[argc + 8] = 0;')}`,
  ],
  [
    'arrays that are just full',
    `void f(void) { char s[8], t[3]; strcpy(s, "1234567"); strcpy(t, "12"); } ${main('f();')}`,
  ],
  ['the address of a field of null', NODE + main('argc = (int)&head->value;')],
  [
    'a precision on an unterminated block',
    main('char *p = malloc(3); memcpy(p, "abc", 3); printf("%.3s", p); strnlen(p, 3);'),
  ],
  ['a claimed size that is not reached', main('char *p = malloc(4); snprintf(p, 99, "abc"); strcpy_s(p, 99, "abc");')],
  [
    'memory that was freed and is allocated again',
    main('free(malloc(20)); free(malloc(5)); memset(malloc(99), 0, 99);'),
  ],
  ['a block that grew in place', main('char *p = malloc(5); memset(realloc(p, 70), 0, 70);')],
  ['an overrun that _heapchk is to find', main('memset(malloc(8), 0, 12); _heapchk();')],
  ['an overrun that the debug heap is to find', main('memset(malloc(8), 0, 20);'), { debug: true }],
])('%s is no fault', async (_, program, options) => {
  expect(await run(program, options)).toMatchObject({ fault: undefined, stdout: expect.stringContaining('survived') });
});

test('a SIGSEGV handler can jump out of an indexed null read', async () => {
  const handler = 'jmp_buf b; void leave(int number) { longjmp(b, 1); } ¶';
  const program = handler + main('int *p = 0; signal(SIGSEGV, leave); if (!setjmp(b)) return p[5] + 1;');
  expect(await run(program)).toMatchObject({ exitCode: 0, stdout: 'survived\n' });
});
