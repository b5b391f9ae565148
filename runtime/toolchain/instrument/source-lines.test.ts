import { expect, test } from 'vitest';
import { compiler, runInNode } from '../../../tools/compiler/node-toolchain';
import { execute } from '../../../tools/programs/execute';
import { DEFAULT_INPUTS } from '../../machine/inputs';

async function callsOf(code, options = {}) {
  const source = { code, language: 'c', target: 'ucrt', debug: false, ...options };
  const { transcript, diagnostics, crash } = await execute({ source, inputs: {} });
  expect(transcript?.end, crash ?? diagnostics[0]?.detail).toMatchObject({ exitCode: 0 });
  return transcript.calls;
}

/** The preprocessor is the second opinion: each call to `abs` is given its own line. */
async function expectOwnLines(count, code, options) {
  const calls = (await callsOf(`#include <stdlib.h>\n#define HERE abs(__LINE__)\n${code}`, options)).filter(
    ({ name }) => name === 'abs',
  );
  expect(calls.map(({ line }) => line)).toEqual(calls.map(({ args }) => Number(args[0])));
  expect(calls).toHaveLength(count);
}

test('branches, loops, and calls that return to the same line', () =>
  expectOwnLines(
    19,
    `static int twice(void) {
       HERE;
       return HERE;
     }
     int main(void) {
       twice(), HERE, twice(), HERE;
       for (int i = HERE * 0;
            HERE, i < 2;
            HERE, i++)
         switch (i) {
           case 0: HERE; continue;
           default: HERE;
         }
       int n = HERE > 0
         ? HERE
         : HERE;
       again: HERE;
       if (n > 0) { n = 0; goto again; }
       return 0 *
         HERE;
     }`,
  ));

test('callbacks, longjmp and exit handlers', () =>
  expectOwnLines(
    6,
    `#include <setjmp.h>
     static jmp_buf back;
     static int order(const void *a, const void *b) { return HERE; }
     static int leave(const void *a, const void *b) { longjmp(back, HERE); }
     static void last(void) { HERE; }
     int main(void) {
       int v[1] = { 0 };
       atexit(last);
       bsearch(v, v, 1, 4, order), HERE;
       if (HERE, setjmp(back)) return 0 * HERE;
       bsearch(v, v, 1, 4, leave);
     }`,
  ));

test('threads that switch in the middle of a line', () =>
  expectOwnLines(
    10,
    `#include <process.h>
     #include <windows.h>
     static void nap(void) { HERE, Sleep(3), HERE; }
     static void work(void *unused) {
       HERE, Sleep(2), HERE, nap(), HERE;
     }
     int main(void) {
       _beginthread(work, 0, 0);
       HERE, nap(), HERE, Sleep(9), HERE;
     }`,
  ));

test('INtime threads that pre-empt each other', () =>
  expectOwnLines(
    605,
    `#include <rt.h>
     static void urgent(void *unused) {
       for (int i = 0; i < 5; i++) RtSleep(1), HERE;
     }
     int main(void) {
       CreateRtThread(GetRtThreadPriority(NULL_RTHANDLE) - 1, urgent, 8192, 0);
       for (int i = 0; i < 300; i++) {
         HERE; for (int spin = 0; spin < 2000; spin++); HERE;
       }
       RtSleep(100);
     }`,
    { target: 'intime' },
  ));

test("library templates report the line that called them, also after running the reader's code", async () => {
  const code = `#include <stdlib.h>

    #include "library.h"
    struct Noisy {
      Noisy() { labs(5); }
      ~Noisy() { labs(6); }
    } global;
    int main() {
      around([] {
        labs(10);
      });
    }`;
  const library = 'template <class F> void around(F f) {\n labs(9);\n f();\n labs(9);\n}';
  const source = { code, language: 'cpp', target: 'ucrt', debug: false };
  const { wasm } = await compiler.compile(
    source,
    'my file.cpp',
    new Map([['library.h', new TextEncoder().encode(library)]]),
  );
  const { calls } = await runInNode({ wasm, source, inputs: DEFAULT_INPUTS });
  expect(calls.map(({ args, line }) => [Number(args[0]), line])).toEqual([5, 9, 10, 9, 6].map((line) => [line, line]));
});

test('a program that renumbers its lines gets none', async () => {
  const calls = await callsOf('#include <stdlib.h>\n#line 2\nint main(void) { return abs(0); }');
  expect(calls.map(({ line }) => line)).toEqual([undefined]);
});
