import { expect, test } from 'vitest';
import { compiler } from '../../tools/compiler/node-toolchain';

const compile = (code, language) => compiler.compile({ code, language, target: 'ucrt', debug: false });

const tenfold = Array.from({ length: 12 }, (_, level) => `#define M${level + 1} ${`M${level} `.repeat(10)}\n`).join('');

test.each([
  [
    'a macro of 10^12 tokens',
    'c',
    `#define M0 1,\n${tenfold}#define SAME(x) x\nint v[] = { SAME(M12) };`,
    undefined,
    'more than 1 GiB of memory',
  ],
  [
    'an endless template',
    'cpp',
    '\ntemplate <int N> struct S { enum { v = S<N + 1>::v }; };\nint main() { return S<0>::v; }',
    2,
    'missing base case',
  ],
  [
    '5,000 parentheses',
    'c',
    `int main(void) { return ${'('.repeat(5000)}1${')'.repeat(5000)}; }`,
    undefined,
    'very deep nesting',
  ],
  ['a file that includes itself', 'c', '#include __FILE__', 1, 'nested too deeply'],
  [
    'an array larger than memory',
    'c',
    'char big[300000000];\nint main(void) { return big[5]; }',
    undefined,
    'more than the 256 MiB',
  ],
])('%s ends with a message that names the cause', async (_, language, code, line, message) => {
  const { wasm, diagnostics } = await compile(code, language);
  expect(wasm).toBeUndefined();
  expect(diagnostics[0]).toMatchObject({ severity: 'error', message: expect.stringContaining(message) });
  expect(diagnostics[0].line).toBe(line);
  expect((await compile('int main(void) {}', 'c')).wasm).toBeDefined();
});
