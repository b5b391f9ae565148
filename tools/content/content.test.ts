import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { execute } from '../programs/execute';
import { verify } from '../programs/verify';
import { temporaryFolder } from '../temporary-folder';
import { uncalledFunctions, undocumentedFunctions } from './coverage';
import { pagePaths, programsOf } from './page';
import { readContent } from './read-content';

const FRONT = 'title: puts\nsummary: Prints a line of text.\ncategory: streams\nnames: [puts]\nbasis: A test.';
const page = (front = FRONT, more = '') => `---\n${front}\n---\n## Example\n\n<Example file="hi.c" />\n${more}`;
const GOOD = { 'page.mdx': page(), 'hi.c': '#include <stdio.h>\nint main(void) { puts("hi"); }', 'hi.out': 'hi\n' };
const withRow = (row) => ({
  'page.mdx': page(FRONT, '\n## Errors\n\n<Errors />'),
  'errors.yaml': `rows:\n  - { id: null, when: it is null, call: puts(NULL), ${row} }`,
});

/** What the build would say of a site with this one page. */
async function check(changes) {
  const files = Object.entries({ ...GOOD, ...changes }).map(([name, text]) => [`crt/puts/${name}`, text]);
  const content = temporaryFolder(Object.fromEntries(files));
  onTestFinished(() => rmSync(content, { recursive: true }));
  const { pages, problems } = await readContent(pagePaths(content));
  const executions = [];
  for (const program of pages.flatMap(programsOf)) {
    executions.push(await execute(program));
    problems.push(verify(program, executions.at(-1)));
  }
  return { pages, executions, report: problems.filter(Boolean).join('\n') };
}

test('a good page passes, and covers only its own function', async () => {
  const { pages, executions, report } = await check(withRow('returns: EOF, errno: EINVAL, handler: true'));
  expect(report).toBe('');
  for (const missing of [
    undocumentedFunctions(pages[0].library, pages),
    uncalledFunctions(pages[0].library, executions),
  ]) {
    expect(missing).toContain('strlen');
    expect(missing).not.toContain('puts');
  }
});

test.each([
  ['an unknown front matter key', { 'page.mdx': page(`${FRONT}\ntitel: x`) }, /puts\/page\.mdx: .*titel/],
  ['an unknown category', { 'page.mdx': page(FRONT.replace('streams', 'rivers')) }, /page\.mdx: the category/],
  ['an undeclared name', { 'page.mdx': page(FRONT.replace('[puts]', '[putz]')) }, /page\.mdx: .*does not declare putz/],
  ['a dead link', { 'page.mdx': page(FRONT, '\n[x](/crt/gone/)') }, /page\.mdx: dead link: \/crt\/gone\//],
  ['a dead anchor', { 'page.mdx': page(FRONT, '\n[x](#gone)') }, /page\.mdx: dead link: #gone/],
  ['sections out of order', { 'page.mdx': page(FRONT, '\n## Remarks\n\n## Parameters') }, /page\.mdx: the ## headings/],
  ['a table with no data', { 'page.mdx': page(FRONT, '\n<Characteristics />') }, /characteristics\.yaml need/],
  ['a stray brace', { 'page.mdx': page(FRONT, '\nsets {x}') }, /page\.mdx: line 12/],
  ['an example that does not compile', { 'hi.c': 'int main(void) { oops }' }, /puts\/hi\.c:\n {2}it does not compile/],
  ['an example that prints something else', { 'hi.out': 'ho\n' }, /hi\.c:\n {2}stdout line 1: expected "ho", got "hi"/],
  [
    'a wrong errno',
    withRow('returns: EOF, errno: ERANGE, handler: true'),
    /errors\.yaml \(null\).*FALSE: error == ERANGE/s,
  ],
  ['a wrong result', withRow('returns: 0, errno: EINVAL, handler: true'), /FALSE: result == 0/],
  ['an unmentioned handler', withRow('returns: EOF, errno: EINVAL'), /got invalid-parameter/],
])('%s is reported with its file', async (_, changes, message) => {
  expect((await check(changes)).report).toMatch(message);
});
