import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../runtime/machine/limits';
import { singleRunCompiler } from './node-toolchain';

const compile = (code) => singleRunCompiler.compile({ code, language: 'c', target: 'ucrt', debug: false });

test('the command line stops a compilation at the time limit, and says so', async () => {
  const usual = { ...LIMITS };
  onTestFinished(() => void Object.assign(LIMITS, usual));
  Object.assign(LIMITS, { compileSeconds: 0.5 });
  // Includes itself 2^100 times.
  const { wasm, diagnostics } = await compile(
    '#if __INCLUDE_LEVEL__ < 100\n#include __FILE__\n#include __FILE__\n#endif\n',
  );
  expect(wasm).toBeUndefined();
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('more than 0.5 seconds') }]);
});
