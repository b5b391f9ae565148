import { expect, test } from 'vitest';
import { retryWhileBusy } from './files.mjs';

function failing(...codes) {
  return () => {
    if (codes.length > 0) throw Object.assign(new Error(codes[0]), { code: codes.shift() });
  };
}

test('a file that Windows reports as busy is tried again, and any other error is not', () => {
  expect(() => retryWhileBusy(failing('EPERM', 'EBUSY'))).not.toThrow();
  expect(() => retryWhileBusy(failing('EPERM', 'ENOSPC'))).toThrow('ENOSPC');
});
