import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { readProgramCase } from './program-case';

test('files saved with a byte order mark and CRLF mean the same', () => {
  const folder = temporaryFolder({
    'a.c': '\uFEFFint main(void)\r\n{}\r\n',
    'a.out': '\uFEFFone\r\ntwo\r\n',
    'a.yaml': '\uFEFFexpect:\r\n  stderr: |\r\n    three\r\n',
  });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(readProgramCase(join(folder, 'a.c'), 'ucrt')).toMatchObject({
    source: { code: 'int main(void)\n{}\n' },
    expected: { stdout: 'one\ntwo\n', stderr: 'three\n' },
  });
});
