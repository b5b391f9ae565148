import { expect, test } from 'vitest';
import { reachableFiles } from './reachable-files';

test('a header depends on the files that it can reach, and on no others', () => {
  const texts = {
    'one/a': '#if X\n#  include_next <a>\n#elif __has_include(<b.h>)\n#endif',
    'two/a': '#include <a>',
    'two/b.h': '',
    'two/other.h': '',
  };
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, new TextEncoder().encode(text)]));
  const command = ['-internal-isystem', '/one', '-internal-isystem', '/two'];
  expect([...reachableFiles(['a'], files, command).keys()]).toEqual(['one/a', 'two/a', 'two/b.h']);
});
