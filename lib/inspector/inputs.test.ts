import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputFiles } from '../../runtime/machine/files/input-files';
import { decodeLink, encodeLink } from '../links/link-format';
import { edited, FILES, problemsOf, typedFile } from './typed-files';
import { ARGUMENTS, CLOCK, ENVIRONMENT, STDIN, withInputs } from './typed-inputs';

const file = (name, text = '') => typedFile(0, name, new TextEncoder().encode(text));
const anyBytes = fc.oneof(
  fc.uint8Array(),
  fc.uint8Array({ minLength: 7000, maxLength: 7002 }),
  fc
    .string({ unit: fc.constantFrom('a', '\r', '\n', '\r\n', '\ufeff', '\x1a', 'é') })
    .map((text) => new TextEncoder().encode(text)),
);

test('any bytes survive the form and a link', async () => {
  const source = { code: '', language: 'c', target: 'ucrt', debug: false };
  const survives = async (bytes) => {
    const opened = typedFile(0, 'f', bytes);
    const { inputs } = FILES.parse([edited(opened, opened.editing)]);
    const { draft } = await decodeLink(await encodeLink({ example: 'a', draft: { source, inputs } }));
    expect(inputFiles(draft.inputs)).toEqual([['f', bytes]]);
  };
  await fc.assert(fc.asyncProperty(anyBytes, survives), { seed: 1, numRuns: 60, endOnFailure: true });
});

test('text goes in files, and the rest in binaryFiles as base64', () => {
  expect(FILES.parse([file('a', 'é\r\n'), typedFile(1, 'b', Uint8Array.of(0, 0x80, 0x1a))]).inputs).toEqual({
    files: { a: 'é\r\n' },
    binaryFiles: { b: 'AIAa' },
  });
});

test('a mistake in hex is named, and neither the text nor the bytes are lost', () => {
  const next = edited(file('a', 'hi'), { notation: 'Hex', lineEnd: 'LF', text: '41 4G' });
  expect([[...next.bytes], next.editing.text]).toEqual([[0x68, 0x69], '41 4G']);
  expect(next.editing.problem).toMatch(/^"4G" is not/);
});

test.each([
  ['', /needs a name/],
  ['a?b', /allows none of/],
  ['ab:c', /allows none of/],
  ['nul', /devices/],
  ['CON', /devices/],
  ['D:\\a', /drive C/],
  ['first/a', /through a file/],
  ['./FIRST', /another input file/],
  ['C:\\Temp', /directory/],
  ['\\\\server\\share\\a', /network/],
])('a file named "%s" is refused and left out', (name, reason) => {
  const files = [file('first'), file(name)];
  expect(problemsOf(files)).toEqual([undefined, expect.stringMatching(reason)]);
  expect(FILES.parse(files).inputs.files).toEqual({ first: '' });
});

test('files together must fit the disk', () => {
  const big = (name) => typedFile(0, name, new Uint8Array(17 * 2 ** 20));
  expect(problemsOf([big('a'), big('b'), file('c')])).toEqual([undefined, expect.stringMatching(/32 MiB/), undefined]);
});

test('the environment keeps its good lines and names a bad one', () => {
  expect(ENVIRONMENT.parse('A=1=2\n\nB\nC=')).toEqual({
    inputs: { env: { A: '1=2', C: '' } },
    problem: 'Line 3 is not NAME=value, so it is left out.',
  });
  expect(ENVIRONMENT.parse('A=1\na=2').problem).toMatch(/Line 2 sets a again/);
});

test.each([[[]], [['']], [['a b', '', 'c']], [['a', '']]])('the arguments %j come back from their text', (args) => {
  expect(ARGUMENTS.parse(ARGUMENTS.format({ args })).inputs).toEqual({ args });
});

test.each(['2025-02-30T00:00:00Z', '2025-01-01T00:00:00', 'noon'])('%s is no time', (text) => {
  expect(CLOCK.parse(text, {})).toEqual({ inputs: {}, problem: expect.stringMatching(/real date and time/) });
});

test('standard input keeps its CRLF', () => {
  expect(STDIN.parse('a\nb\n', { stdin: 'a\r\n' }).inputs.stdin).toBe('a\r\nb\r\n');
});

test('an input that is changed back to its default is left out', () => {
  const inputs = { stdin: 'a', args: ['b'], timeZone: 'UTC' };
  expect(withInputs(inputs, { stdin: '', args: [], timeZone: 'Pacific Standard Time', files: {} })).toEqual({});
});
