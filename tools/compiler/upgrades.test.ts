import { expect, test } from 'vitest';
import { adaptLibcxxHeaders } from './libcxx-headers';
import { adaptLlvm } from './llvm-binary';

test('a libc++ that a change no longer fits stops the build', () => {
  const headers = new Map([['__config_site', Buffer.from('#define _LIBCPP_HAS_THREADS 1\n')]]);
  expect(() => adaptLibcxxHeaders(headers)).toThrow(
    /^This libc\+\+ has no \/_LIBCPP_HAS_TERMINAL 1\/ in __config_site/,
  );
});

test('so does another LLVM', () => {
  expect(() => adaptLlvm(Buffer.alloc(100))).toThrow('update tools/compiler/llvm-binary.ts');
});
