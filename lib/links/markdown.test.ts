import { createProcessor } from '@mdx-js/mdx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleMarkdown } from '../example/example-markdown';
import { toMarkdown } from './markdown';

const parser = createProcessor({ format: 'md' });
const LINK = 'https://example.com/a/#example-b';

test('a Markdown parser reads any text back as one block', () => {
  const unit = fc.constantFrom('`', '```', '````', '~~~', '\n', '   ', '<b>', '[a](b)', 'x');
  const property = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
    const { children } = parser.parse(toMarkdown([{ language: 'c', text: `${text}\n` }], LINK));
    expect(children).toMatchObject([{ type: 'code', lang: 'c', value: text }, { children: [{ url: LINK }] }]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

const draft = { source: { code: 'CODE', language: 'cpp', target: 'ucrt', debug: false }, inputs: { stdin: '7\n' } };
const end = { exitCode: 0xc0000005, fault: { title: 'Access violation', detail: 'Null.', line: 3 } };
const result = { diagnostics: [], transcript: { output: [{ stream: 'stdout', text: 'OUT\n' }], calls: [], end } };
const blocksOf = (run) =>
  parser.parse(exampleMarkdown(draft, run, LINK)).children.flatMap(({ type, value }) => (type === 'code' ? value : []));

test('an example gives its code, input, output and fault', () => {
  expect(blocksOf({ phase: 'done', draft, result })).toEqual([
    'CODE',
    '7',
    'OUT',
    'Access violation on line 3. Null.\nExit code 0xC0000005',
  ]);
});

test('one that does not compile gives its errors', () => {
  const diagnostics = [{ severity: 'error', line: 1, message: 'no' }];
  expect(blocksOf({ phase: 'done', draft, result: { diagnostics } })).toEqual(['CODE', '7', 'error on line 1: no']);
});

test.each([
  ['of other code', { phase: 'done', draft: { ...draft, source: { ...draft.source, code: 'OLD' } } }],
  ['with other input', { phase: 'idle', draft: { ...draft, inputs: {} } }],
  ['that is not over', { phase: 'running', draft }],
])('a run %s is left out', (_, run) => expect(blocksOf({ ...run, result })).toEqual(['CODE', '7']));
