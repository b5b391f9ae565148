import { expect, test } from 'vitest';
import { withCode } from './detect-platform';

test.each([
  ['', '#include <stdio.h>', 'c', 'ucrt'],
  ['', '// #include <iostream>', 'c', 'ucrt'],
  ['', '#include <stdio.h>\n#include <iostream>', 'cpp', 'ucrt'],
  ['', '#include <rt.h>', 'c', 'intime'],
  ['', '#include <rtpp.h>', 'cpp', 'intime'],
  // The reader chose C with this include in place.
  ['#include <vector>', '#include <vector>\nint x;', 'c', 'ucrt'],
])('from %j to %j gives %s on %s', (before, code, language, target) => {
  const source = { code: before, language: 'c', target: 'ucrt', debug: false };
  expect(withCode(source, code)).toEqual({ code, language, target, debug: false });
});
