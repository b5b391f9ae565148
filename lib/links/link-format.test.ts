import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from './link-format';
import { isStateLink, withFragmentRestored } from './link-prefix';

// Links that readers may hold. Add to this list; never change it. The first three were encoded with Python's zlib.
const FROZEN = [
  ['#s=1.eJyrVkqtSMwtyElVslJQKi7IySxRqgUASZ8G8wz', { example: 'split' }],
  [
    '#s=1.eJwtjsFOwzAMhl8l8gmmlaWbuOw69gSES4FDSL0qIk2qNKkqVXkgnoMXI_aQfLB___5-b4CrHieHcBYwT84m2Avoo76lqmwwhxwNcmtCzy7rkxi19Q9LsP2j2MRhJ35_xO4gyoena6f9kPXAZkNC0nFA4kE28R6AX3moQooZy56YU04zx1QvNe_QLPBZV3Pqrafb9k5Hv7BPdSReX9Xz9UUBQW7W4T_jKa2ct_LCuGC-aTzKk2xk25xa1R7PUtbq-EE7Yhc8f_ymLlBK-QOv91GPz',
    {
      example: 'split',
      draft: {
        source: { code: 'int main(void) { /* é */ }\n', language: 'c', target: 'ucrt', debug: true },
        inputs: {
          args: ['-v'],
          stdin: '1\n',
          env: { TZ: 'EST5EDT' },
          files: { 'a.txt': 'x' },
          clock: '2030-01-31T12:00:00Z',
          timeZone: 'UTC',
        },
      },
    },
  ],
  [
    '#s=1.eJxdzj0LwjAQBuC_Um5SKCJil2wOHRzqIN3U4UzTcpgmJb0UoeS_m_iFuN29PNx7M6g79oNWIIAMK-f8wJBD47BlEDOM1jup0iRt81ZZj2QWk6Vmmc3hbKLXaDqPXQIyroyuU_zS1Kt0UF19B6JFPaqQx3zwPD4LIvCaQJxmQK5itlkVOdzINH8_Tah9Kigg5B-7XX-psUwtSWSy5kfX5bHaH3Z1CeESQngAOG5PuQz',
    {
      example: 'interrupt',
      draft: {
        source: { code: 'int main(void) {}\n', language: 'c', target: 'intime', debug: false },
        inputs: {
          stimuli: [
            { atMs: 2.5, kind: 'interrupt', value: '5' },
            { atMs: 40, kind: 'notification', value: 'TERMINATE' },
          ],
        },
      },
    },
  ],
  ['#example-split', { example: 'split' }],
  [
    '#s=1.eJwdykEKwjAQBdCrlL-OFxh3BQ8Skm8cqJOQjlQJubu028cb4De-20YI6mE3_zUi4NBc6JCBCwRrLAjYaa7GDYKH5fN1dadBkF6xIyDzqaau9bTd-yf5ssayjHlHQKqW2ByCHq0Qc_4Bvroqvgz',
    {
      example: 'own-type',
      widget: { type: 'Bag', sentinel: 'End', written: 'char', definition: 'struct Bag {};', concept: 'range' },
    },
  ],
  [
    '#s=1.eJwdjDEKwzAQBL8SthZ2nCoIUqRJnS-cpbMiuEjmLEGM0d-D3O0OwxzgH31XYVisQnvQXJOHgVdaCuyBLVd13JfLvmvjeMniWWEglEKl0KmDQSENXGBRnZbe4LkG2IVk42YQ01rL1ktzTKT7Kwqfl4Y5Jlg83_cHWmsGJWdxHzrpbRqm4Yr2ByZBN60z',
    {
      example: 'playground',
      toolchain: '21.1.0',
      draft: {
        source: { code: '// older', language: 'c', target: 'ucrt', debug: false },
        inputs: { binaryFiles: { 'a.bin': 'AP8=' } },
      },
    },
  ],
];
const [link, state] = FROZEN[1];

const linkTo = (json) => `#s=1.${deflateSync(json).toString('base64url')}z`;

test.each(FROZEN)('the link %s still opens', async (fragment, expected) => {
  expect(await decodeLink(fragment)).toEqual(expected);
});

test('any code comes back exactly', async () => {
  const property = fc.asyncProperty(fc.string({ unit: 'binary' }), async (code) => {
    const changed = { ...state, draft: { ...state.draft, source: { ...state.draft.source, code } } };
    expect(await decodeLink(await encodeLink(changed))).toEqual(changed);
  });
  await fc.assert(property, { seed: 1 });
});

test('percent-encoding and trailing punctuation are forgiven', async () => {
  for (const mangled of [`${link}).`, `${link}%22`, link.replace('=', '%3D').replaceAll('_', '%5F')]) {
    expect(await decodeLink(mangled)).toEqual(state);
  }
});

test('a link that is cut anywhere, or has a character changed, never opens as other code', async () => {
  for (let at = 5; at < link.length; at++) {
    await expect(decodeLink(link.slice(0, at))).rejects.toThrow('damaged');
    const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
    expect(await decodeLink(changed).catch(() => state)).toEqual(state);
  }
});

test.each([
  ['from a newer version', link.replace('=1.', '=2.'), 'newer version'],
  ['that unpacks to a huge size', linkTo(' '.repeat(50_000_000)), '2 MiB'],
  ['of the wrong shape', linkTo('{"example":"a","draft":{"source":1}}'), 'damaged'],
  ['that is not JSON', linkTo('<script>'), 'damaged'],
])('a link %s is refused with the reason', async (_, fragment, message) => {
  await expect(decodeLink(fragment)).rejects.toThrow(message);
});

const irq = { atMs: 1, kind: 'interrupt', value: '5' };
const linkWith = (stimuli) => linkTo(JSON.stringify({ ...state, draft: { ...state.draft, inputs: { stimuli } } }));

test('a link holds up to 200 stimuli', async () => {
  expect((await decodeLink(linkWith(Array(200).fill(irq)))).draft.inputs.stimuli).toHaveLength(200);
  await expect(decodeLink(linkWith(Array(201).fill(irq)))).rejects.toThrow('damaged');
});

test.each([
  { atMs: -1 },
  { atMs: 1e300 },
  { atMs: '1' },
  { kind: 'reboot' },
  { value: '16' },
  { value: 'TERMINATE' },
  { kind: 'notification', value: 'toString' },
])('a stimulus with %o is refused', async (change) => {
  await expect(decodeLink(linkWith([{ ...irq, ...change }]))).rejects.toThrow('damaged');
});

test('an unedited example’s link is its anchor', async () => {
  expect(await encodeLink({ example: 'error-null-context', toolchain: '22' })).toBe('#example-error-null-context');
});

test('any id comes back exactly', async () => {
  const property = fc.asyncProperty(fc.string(), async (example) => {
    expect(await decodeLink(await encodeLink({ example }))).toEqual({ example });
  });
  await fc.assert(property, { seed: 2 });
});

test('a link is plain zlib and JSON, with the toolchain’s version', async () => {
  const fragment = await encodeLink({ ...state, toolchain: '22.0.0-git1' });
  const json = inflateSync(Buffer.from(fragment.slice('#s=1.'.length, -1), 'base64url')).toString();
  expect(JSON.parse(json)).toEqual({ ...state, toolchain: '22.0.0-git1' });
});

test('no link is made that could not be opened', async () => {
  const withInputs = (inputs) => encodeLink({ ...state, draft: { ...state.draft, inputs } });
  await expect(withInputs({ clock: 'noon' })).rejects.toThrow('draft.inputs.clock');
  await expect(withInputs({ stdin: 'x'.repeat(2 ** 21) })).rejects.toThrow('2 MiB');
});

test('a toolchain version cannot put words in our message', async () => {
  await expect(decodeLink(linkTo('{"example":"a","toolchain":"1. Go to this site"}'))).rejects.toThrow('damaged');
});

const percent = (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
const mangling = fc.record({
  frozen: fc.constantFrom(...FROZEN),
  encoded: fc.array(fc.nat(400), { maxLength: 30 }),
  isEncodedTwice: fc.boolean(),
  isMarkdown: fc.boolean(),
  tail: fc.string({ unit: fc.constantFrom(...'.,;:!?)]}>"\'*_-/…。»'), maxLength: 4 }),
});

test('a link opens the same however a chat app encodes and punctuates it', async () => {
  const property = fc.asyncProperty(mangling, async ({ frozen, encoded, isEncodedTwice, isMarkdown, tail }) => {
    const [fragment, expected] = frozen;
    const escaped = isMarkdown ? fragment.replaceAll('_', '\\_') : fragment;
    const start = fragment.startsWith('#s') ? '#s'.length : '#example-'.length;
    const once = [...escaped].map((one, at) => (at >= start && encoded.includes(at) ? percent(one) : one)).join('');
    const mangled = (isEncodedTwice ? once.replaceAll('%', '%25') : once) + encodeURI(tail);
    expect(isStateLink(mangled)).toBe(true);
    expect(await decodeLink(mangled)).toEqual(expected);
    expect(withFragmentRestored(`/crt/a/${mangled.replace('#', '%23')}`)).toBe(`/crt/a/${mangled}`);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each(['/crt/a/', '/crt/a/%23remarks', '/crt/%23s'])('%s hides no link', (path) => {
  expect(withFragmentRestored(path)).toBeUndefined();
});

const REFUSALS = /^(This link is damaged|This link was made by a newer version|A link can hold 2 MiB)/;

test('a link with pieces cut out, put in or swapped opens as itself or is refused in our words', async () => {
  const edit = fc.tuple(fc.integer({ min: 3, max: link.length }), fc.nat(8), fc.string({ maxLength: 4 }));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const corrupt = edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), link);
    await decodeLink(corrupt).then(
      (opened) => expect(opened).toEqual(state),
      ({ message }) => void expect(message).toMatch(REFUSALS),
    );
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a sound link around any JSON gives code as a string or is refused in our words', async () => {
  const { source } = state.draft;
  const contents = fc
    .jsonValue()
    .chain((junk) =>
      fc.constantFrom(
        junk,
        { example: 'a', draft: junk },
        { example: 'a', draft: { source, inputs: junk } },
        { example: 'a', draft: { source, inputs: { env: junk } } },
        { example: 'a', draft: { source: { ...source, code: junk }, inputs: {} } },
      ),
    );
  const property = fc.asyncProperty(contents, (json) =>
    decodeLink(linkTo(JSON.stringify(json))).then(
      ({ draft }) => void expect(draft.source.code).toBeTypeOf('string'),
      ({ message }) => void expect(message).toMatch(REFUSALS),
    ),
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});

test('the limit is exact, and deep nesting within it is harmless', async () => {
  const padded = (size) => linkTo('{"example":"a"}'.padEnd(size));
  expect(await decodeLink(padded(2 ** 21))).toEqual({ example: 'a' });
  await expect(decodeLink(padded(2 ** 21 + 1))).rejects.toThrow('2 MiB');
  const nested = `{"example":"a","draft":${'['.repeat(500_000)}${']'.repeat(500_000)}}`;
  await expect(decodeLink(linkTo(nested))).rejects.toThrow('damaged');
});
