import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compiler } from '../../../tools/compiler/node-toolchain';
import { STOP_POINT } from '../../machine/check-imports';

const STOPS = 3;
const ENOUGH = new Error('The program has reached its stop point again and again.');

/** Each function calls the one before it twice: 2^60 calls, with no loop and no recursion. */
const CALL_TREE = Array.from({ length: 60 }, (_, n) => `void f${n + 1}(void) { f${n}(); f${n}(); }`).join('\n');

/** Runs `main` until it has reached the stop point a few times. Only the time limit ends a program that never does. */
async function runToStopPoints(code, language = 'c') {
  const { wasm, diagnostics } = await compiler.compile({ code, language, target: 'ucrt', debug: false });
  expect(wasm, diagnostics[0]?.detail).toBeDefined();
  const module = new WebAssembly.Module(wasm);
  const env = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, () => 0]));
  let stops = 0;
  env[STOP_POINT] = () => {
    if (++stops === STOPS) throw ENOUGH;
  };
  const { exports } = new WebAssembly.Instance(module, { env });
  expect(() => runInNewContext('main()', { main: exports.__main_void }, { timeout: 60_000 })).toThrow(ENOUGH);
}

test.each([
  ['an empty loop', 'int main(void) { for (;;); }'],
  ['goto', 'int main(void) { again: goto again; }'],
  ['an inner loop', 'int main(void) { for (int i = 0; i < 2; i++) while (1) continue; }'],
  ['a loop behind a pointer', 'void spin(void) { for (;;); } void (*f)(void) = spin; int main(void) { f(); }'],
  ['recursion', 'int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); } int main(void) { return f(90); }'],
  [
    'recursion through a pointer',
    'void (*g)(int); void f(int n) { if (n) g(n - 1), g(n - 1); } int main(void) { (g = f)(90); }',
  ],
  ['a tree of calls', `void f0(void) {}\n${CALL_TREE}\nint main(void) { f60(); }`],
  [
    'a few turns that each copy much',
    'struct { char bytes[1 << 24]; } a, b; int main(void) { for (int i = 0; i < 5; i++) a = b; }',
  ],
])('%s keeps reaching the stop point', (_, code) => runToStopPoints(code));

test('a loop in a library template keeps reaching the stop point', () =>
  runToStopPoints(
    `#include <numeric>
     struct Endless {
       int operator*() const { return 0; }
       void operator++() {}
       bool operator==(const Endless &) const { return false; }
     };
     int main() { return std::accumulate(Endless(), Endless(), 0); }`,
    'cpp',
  ));
