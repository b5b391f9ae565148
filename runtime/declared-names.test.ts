import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../tools/bootstrap/files.mjs';
import { RUNTIME } from '../tools/paths';
import { flatten, type Declarations } from './calls/declare';

const COMMENT_LINE = /^\s*(\/\/|\/\*|\*).*$/gm;
const IMPORT_OF_DECLARATIONS = /^import \{ declarations\b.* from '(.*)';$/gm;

const code = new Map(
  filesIn(RUNTIME, /(?<!\.test)\.ts$/).map((path) => [path, readFileSync(path, 'utf8').replace(COMMENT_LINE, '')]),
);
const declaringFiles = [...code].filter(([, text]) => /^export const declarations\b/m.test(text)).map(([path]) => path);

/** The declared names of these kinds that are not a whole word in any of the files where a reader would look. */
async function unfindable(kinds: string[], searchedFor: (path: string) => string[]) {
  const missing: string[] = [];
  let checked = 0;
  for (const path of declaringFiles) {
    const { declarations } = (await import(path)) as { declarations: Declarations };
    const words = new Set(searchedFor(path).flatMap((file) => code.get(file)?.match(/\w+/g) ?? []));
    for (const entry of flatten(declarations)) {
      // A name with a space only labels a piece of header text.
      if (!kinds.includes(entry.kind) || !('name' in entry) || entry.name.includes(' ')) continue;
      checked++;
      if (!words.has(entry.name)) missing.push(`${entry.name} in ${relative(RUNTIME, path)}`);
    }
  }
  expect(checked).toBeGreaterThan(0);
  return missing;
}

test('each function, alias and <tchar.h> name is spelled out in the file that declares it', async () => {
  // INtime changes some of the UCRT's functions by importing their declarations, names and all.
  const withOriginals = (path: string) => [
    path,
    ...[...(code.get(path) ?? '').matchAll(IMPORT_OF_DECLARATIONS)].map(([, from]) =>
      join(dirname(path), `${from}.ts`),
    ),
  ];
  expect(await unfindable(['function', 'generic-text'], withOriginals)).toEqual([]);
});

test('each macro is spelled out in the folder that declares it', async () => {
  const neighbors = (path: string) => [...code.keys()].filter((file) => dirname(file) === dirname(path));
  expect(await unfindable(['macro'], neighbors)).toEqual([]);
});
