import { expect, test } from 'vitest';
import { compiler, runInNode } from '../../../tools/compiler/node-toolchain';
import { execute } from '../../../tools/programs/execute';
import { DEFAULT_INPUTS } from '../../machine/inputs';
import { textOf } from '../../machine/transcript';
import { tidied } from './pasted-source';

const sourceOf = (code, language = 'c', target = 'ucrt') => ({ code, language, target, debug: false });

async function outcome(source, inputs = {}) {
  const { diagnostics, transcript } = await execute({ source, inputs });
  return {
    diagnostics,
    stdout: transcript && textOf(transcript, 'stdout'),
    exitCode: transcript?.end.exitCode,
    line: transcript?.calls[0]?.line,
  };
}

const CLEAN = `#include <stdio.h>
#define SUM(a, b) \\
  ((a) + (b))
int main(void) { // it's a comment
  printf("%d on line %d\\n", SUM(1, 2), __LINE__);
}
`;
const RESULT = { diagnostics: [], stdout: '3 on line 5\n', exitCode: 0, line: 5 };

const spaced = (space) => CLEAN.replace(/^ +|(?<=int|include|define|,) /gm, space);
const including = (header) => CLEAN.replace('<stdio.h>', header);
/** Puts text where the macro was, so that no line moves. */
const withLine = (line) => CLEAN.replace('\\\n  ((a) + (b))', `((a) + (b))\n${line}`);

const FORMS = [
  ['a clean file', CLEAN],
  ['a byte order mark', `\uFEFF${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['lone CR', CLEAN.replaceAll('\n', '\r')],
  ['no-break spaces', spaced('\u00A0')],
  ['other Unicode spaces', spaced('\u2003\u202F\u3000')],
  ['zero-width characters', CLEAN.replace(/#|pri|\\(?=\n)|;/g, '$&\u200B\uFEFF\u2060\u00AD')],
  ['a trailing Ctrl+Z', `${CLEAN}\u001A`],
  ['<STDIO.H>', including('<STDIO.H>')],
  ['<Windows.h>', withLine('#include <Windows.h>')],
  ['<sys\\stat.h>', withLine('#include <SYS\\Stat.h>')],
  ['"stdafx.h"', including('"StdAfx.h"')],
  ...['pch', 'targetver', 'framework'].map((name) => [`"${name}.h"`, withLine(`#include "${name}.h"`)]),
  ['void main()', CLEAN.replace('int main(void)', 'void main()')],
  ['_tmain', including('"stdafx.h"').replace('main(void)', '_tmain(int argc, _TCHAR *argv[])')],
  ['#pragma warning', withLine('#pragma warning(disable : 4996)')],
  ['#pragma comment', withLine('#pragma comment(lib, "ws2_32.lib")')],
];

test.each(['c', 'cpp'].flatMap((language) => FORMS.map(([name, code]) => [name, language, code])))(
  '%s makes no difference in %s',
  async (_, language, code) => expect(await outcome(sourceOf(code, language))).toEqual(RESULT),
);

test("the same holds without Microsoft's extensions", async () => {
  const code = `\uFEFF${withLine('#include <SYS\\Stat.h>').replaceAll('\n', '\r\n').replace('int ', 'int\u00A0')}\u001A`;
  expect(await outcome(sourceOf(code, 'cpp', 'std'))).toEqual(RESULT);
});

test.each([
  ['system("pause")', 'stdlib.h', 'Press any key to continue . . . \n'],
  ['_getch()', 'conio.h', ''],
])('a closing %s does not hold the program up', async (call, header, prompt) => {
  const code = withLine(`#include <${header}>`).replace(/}\n$/, `${call};\n}`);
  expect(await outcome(sourceOf(code))).toEqual({ ...RESULT, stdout: RESULT.stdout + prompt });
});

test("the program's own stdafx.h comes first, and is tidied too", async () => {
  const source = sourceOf('#include "stdafx.h"\nint main(void) { return OWN; }');
  const header = new TextEncoder().encode('\uFEFF#define\u00A0OWN 7\r\u001A');
  const { wasm, diagnostics } = await compiler.compile(source, 'main.c', new Map([['stdafx.h', header]]));
  expect(diagnostics).toEqual([]);
  expect((await runInNode({ wasm, source, inputs: DEFAULT_INPUTS })).end.exitCode).toBe(7);
});

test.each([
  ['c', '"a\u00A0\\"\u200B"'],
  ['c', "L'\u00A0'"],
  ['c', '/* " */ "\u00A0//\u00A0"'],
  ['cpp', 'R"x(")\u00A0\n\u200B)x"'],
  ['cpp', `1'000, "'\u00A0"`],
])('in %s, the literal %s is kept', (language, literal) => {
  expect(tidied({ code: `\u200B${literal}\u200B;`, language }).code).toBe(`${literal};`);
});

test('an error after no-break spaces has its column in the original bytes', async () => {
  const { diagnostics } = await outcome(sourceOf('int main(void) {\n\u00A0\u00A0return\u3000x;\n}'));
  expect(diagnostics).toMatchObject([{ line: 2, column: 2 * 2 + 'return'.length + 3 + 1 }]);
});

test.each([
  ['puts(“hello, world”);', '“ is a typographic quotation mark'],
  ['puts("hello”);', '” is a typographic quotation mark'],
  ['putchar(‘a’);', '‘ is a typographic apostrophe'],
  ['return 2 – 1;', '– is a typographic dash'],
  ['return −1;', '− is a typographic dash'],
])('%s gets one error that names the cause', async (statement, message) => {
  const code = `#include <stdio.h>\nint main(void) { // “fine” – here\n  puts("“fine”");\n  ${statement}\n}`;
  const { diagnostics } = await outcome(sourceOf(code));
  expect(diagnostics).toMatchObject([{ severity: 'error', line: 4, message: expect.stringContaining(message) }]);
});

test('a larger stack that the program asks for is not dropped in silence', async () => {
  const { diagnostics } = await outcome(sourceOf(withLine('#pragma comment(linker, "/STACK:16777216")')));
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 3, message: expect.stringContaining('/STACK') }]);
});
