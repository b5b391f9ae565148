import { readFileSync } from 'node:fs';

/** A page, example or expected output. An editor on Windows may have added a byte order mark and CRLF line ends. */
export function readTextFile(path: string): string {
  return readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n');
}
