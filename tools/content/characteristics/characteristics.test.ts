import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { CONTENT, filesIn } from '../../paths';
import { FAMILIES } from './archetypes';
import { checkingProgram, compilerErrors } from './check';
import { readCharacteristics, rowsOf } from './table';

const tables = filesIn(CONTENT, /^characteristics\.yaml$/).map((path) => readCharacteristics(path));
const pageOf = ({ path }) => basename(dirname(path));

// From [range.filter].
const FILTER = {
  view: 'filter_view<V, Test>',
  also: [
    'Range<Contiguous, Common, Borrowed | ConstIterable>',
    'Range<Input, Sentinel, Plain>',
    'Range<Output, Sentinel, Plain>',
  ],
  requires: 'input_range<V>',
  element: 'range_reference_t<V>',
  category: { as: 'V', atMost: 'bidirectional' },
  sized: false,
  common: 'common_range<V>',
  borrowed: false,
  constIterable: false,
};
const filterWith = (changes, page = 'sample') =>
  readCharacteristics(join(CONTENT, 'cpp', page, 'characteristics.yaml'), stringify({ ...FILTER, ...changes }));
const wordingOf = (table) => Object.fromEntries(rowsOf(table).map(({ label, wording }) => [label, wording]));

test('every view class has a table', () => {
  const viewPages = filesIn(CONTENT, /^page\.mdx$/).map((path) => pageOf({ path }));
  const expected = [
    ...viewPages.filter((slug) => slug.endsWith('_view') && slug !== 'simple_view'),
    'subrange',
    'span',
  ];
  expect(tables.map(pageOf)).toEqual(expect.arrayContaining(expected));
});

// A compilation for each: join_view and lazy_split_view each need much of the compiler's memory.
test.concurrent.each(tables.map((table) => [pageOf(table), table]))(
  'the compiler agrees with each cell of %s',
  async (_, table) => {
    expect(await compilerErrors(checkingProgram([table]))).toEqual([]);
  },
  900_000,
);

test('each archetype has the abilities that its name claims, and no others', async () => {
  const assertions = FAMILIES.ranges.flatMap((type) => {
    const [, category, ending] = /^Range<(\w+), (\w+)/.exec(type) ?? [];
    if (!category) return [];
    const subtracts = ending === 'Common' ? /RandomAccess|Contiguous/.test(category) : ending === 'SizedSentinel';
    return [
      `view<${type}>`,
      `category_of<${type}> == ${category.replace('MoveOnly', '')}`,
      `common_range<${type}> == ${ending === 'Common'}`,
      `sized_range<${type}> == ${type.includes('HasSize') || (subtracts && category !== 'Input')}`,
      `borrowed_range<${type}> == ${type.includes('Borrowed')}`,
      `range<const ${type}> == ${type.includes('ConstIterable')}`,
    ].map((claim) => `static_assert(${claim});`);
  });
  expect(await compilerErrors(checkingProgram([], assertions.join('\n')))).toEqual([]);
});

test('a wrong cell fails, naming its page, itself and a counterexample', async () => {
  const mistakes = [
    ['Requires', { requires: 'forward_range<V>' }],
    ['Element type', { element: 'range_value_t<V>' }],
    ['Category', { category: { as: 'V' } }],
    ['Sized', { sized: 'sized_range<V>' }],
    ['Common', { common: true }],
    ['Borrowed', { borrowed: 'borrowed_range<V>' }],
    ['Const-iterable', { constIterable: 'range<const V>' }],
  ];
  const errors = await compilerErrors(
    checkingProgram([
      filterWith({}),
      ...mistakes.map(([, changes], index) => filterWith(changes, `wrong${index}`)),
      filterWith({ common: 'common_range<V> || integral<V>' }, 'untried'),
      filterWith({ requires: undefined }, 'refused'),
    ]),
  );
  expect(errors).toEqual([
    ...mistakes.map(([label], index) =>
      expect.stringMatching(`Range<.*cpp/wrong${index}/characteristics.yaml: the cell ${label} is wrong`),
    ),
    expect.stringContaining('untried/characteristics.yaml: the cell Common has no archetype for integral<V>'),
    expect.stringContaining('refused/characteristics.yaml: the view refuses an archetype'),
  ]);
});

test('the wording follows from the conditions', () => {
  const table = filterWith({
    requires: 'view<V> && !common_range<V>',
    sized: 'sized_range<V> && common_range<Inner<V>> || is_empty_v<V>',
    terms: { 'is_empty_v<V>': 'it holds nothing' },
    constIterable: 'view<V> && sized_range<V> && common_range<V> && range<const V>',
  });
  expect(wordingOf(table)).toEqual({
    Requires: '`V` is a view and is not common',
    'Element type': 'That of `V`: `range_reference_t<V>`',
    Category: 'That of `V`, but at most bidirectional',
    Sized: 'When `V` is sized and the inner range is common; or when it holds nothing',
    Common: 'When `V` is common',
    Borrowed: 'No',
    'Const-iterable': 'When `V` is a view, is sized and is common, and `const V` is a range',
  });
});

test.each([
  ['a missing cell', { sized: undefined }, /sized/],
  ['an unknown key', { sizd: true }, /sizd/],
  ['an unknown category', { category: 'sideways' }, /category/],
  ['no archetypes', { also: [] }, /give `over` or `also`/],
  ['a term with no wording', { sized: 'is_empty_v<V>' }, /give the wording of is_empty_v<V>/],
  ['parentheses', { sized: '(view<V> || range<V>) && sized_range<V>' }, /give the wording of \(view<V>/],
])('%s is reported with its file', (_, changes, message) => {
  expect(() => filterWith(changes)).toThrow(message);
  expect(() => filterWith(changes)).toThrow('sample/characteristics.yaml');
});
