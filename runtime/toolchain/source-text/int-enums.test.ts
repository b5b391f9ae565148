import { expect, onTestFinished, test, vi } from 'vitest';
import { compiler } from '../../../tools/compiler/node-toolchain';
import { Llvm } from '../llvm/llvm';

const compile = (code, target) => compiler.compile({ code, language: 'c', target, debug: false });

// On the `std` target no enum is marked, so its diagnostics are clang's own for the reader's text.
test.each([
  'enum a { A }; /* é */ enum { B }; int x = oops;',
  '\tenum day { MON }; int twice = 1, twice = 2;',
  'typedef enum { A } e; int main(void) { int *p = 5; }',
])('%j is compiled once, and its diagnostics quote it as written', async (code) => {
  const expected = (await compile(code, 'std')).diagnostics;
  const spy = vi.spyOn(Llvm.prototype, 'run');
  onTestFinished(() => spy.mockRestore());
  expect(expected).not.toEqual([]);
  expect((await compile(code, 'ucrt')).diagnostics).toEqual(expected);
  expect(spy.mock.calls.filter(([command]) => command.includes('-emit-obj'))).toHaveLength(1);
});

test('an enum may be declared ahead', async () => {
  expect((await compile('enum later;\nenum later { A };\nint main(void) {}', 'ucrt')).wasm).toBeDefined();
});
