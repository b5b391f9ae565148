import { limited, parseCharacters, parseInteger, parseIntegers, wordsOf } from './literals';
import { badInput, PipelineProblem } from './problem';
import { BOUNDED_IOTA, PAIR, SPAN, UNMEASURED, type RangeType } from './range-type';
import { absent, indexed, type Pair, type Value, type View } from './view';

interface SourceData {
  view: View<number>;
  /** The C++ statements that must come first. */
  setup: string[];
  expression: string;
}

export interface Source {
  label: string;
  /** What its data is. Absent if it takes none. */
  dataLabel?: string;
  sample: string;
  type: RangeType;
  headers?: string[];
  isUnbounded?: boolean;
  load(data: string): SourceData;
}

const VECTOR: RangeType = { ...SPAN, name: 'vector', wrapper: 'ref_view' };
const LIST: RangeType = { ...VECTOR, ...UNMEASURED, name: 'list', category: 'bidirectional', sized: true };
const NUMBERS = { dataLabel: 'Numbers', sample: '1 2 3 4 5 6 7 8' };

const listOf = (values: Value[]): View<number> => indexed(values.length, (index) => values[index] ?? absent());
const braced = (items: readonly (number | string)[]): string => `{${items.join(', ')}}`;

function container(name: string, expression = 'numbers'): Source['load'] {
  return (data) => {
    const numbers = parseIntegers(data);
    return { view: listOf(numbers), setup: [`std::${name}<int> numbers${braced(numbers)};`], expression };
  };
}

export function iota(first: number, bound: number): View<number> {
  if (bound < first) {
    throw new PipelineProblem('undefined', `\`views::iota(${first}, ${bound})\` has a bound below its first value.`);
  }
  return indexed(bound - first, (index) => first + index);
}

function parseEntries(data: string): Pair[] {
  const entries = wordsOf(data).map((word): Pair => {
    const [key, value, extra] = word.split(':');
    if (!key || !value || extra !== undefined) throw badInput('Write each entry as key:value, such as `1:10`.');
    return [parseInteger(key), parseInteger(value)];
  });
  if (new Map(entries).size < entries.length) throw badInput('A map holds each key once.');
  return entries.toSorted(([a], [b]) => a - b);
}

const sources = {
  vector: { ...NUMBERS, label: 'vector<int>', type: VECTOR, load: container('vector') },
  temporary: {
    ...NUMBERS,
    label: 'vector<int>, a temporary',
    type: { ...VECTOR, borrowed: false, wrapper: 'owning_view' },
    load(data) {
      const numbers = parseIntegers(data);
      return { view: listOf(numbers), setup: [], expression: `std::vector<int>${braced(numbers)}` };
    },
  },
  span: {
    ...NUMBERS,
    label: 'span<int>',
    type: SPAN,
    headers: ['span'],
    load: container('vector', 'std::span(numbers)'),
  },
  list: { ...NUMBERS, label: 'list<int>', type: LIST, headers: ['list'], load: container('list') },
  forward_list: {
    ...NUMBERS,
    label: 'forward_list<int>',
    type: { ...LIST, name: 'forward_list', category: 'forward', sized: false },
    headers: ['forward_list'],
    load: container('forward_list'),
  },
  map: {
    label: 'map<int, int>',
    dataLabel: 'Entries, as key:value',
    sample: '1:10 2:25 3:30',
    type: { ...LIST, name: 'map', element: PAIR },
    headers: ['map'],
    load(data) {
      const entries = parseEntries(data);
      const setup = [`std::map<int, int> entries${braced(entries.map(braced))};`];
      return { view: listOf(entries), setup, expression: 'entries' };
    },
  },
  nested: {
    label: 'vector<vector<int>>',
    dataLabel: 'Rows, separated by semicolons',
    sample: '1 2; ; 3 4 5',
    type: { ...VECTOR, element: { kind: 'range', type: VECTOR, isReference: true } },
    load(data) {
      const rows = limited(data.trim() === '' ? [] : data.split(';')).map(parseIntegers);
      const view = listOf(rows.map((row) => ({ type: VECTOR, view: listOf(row) })));
      return { view, setup: [`std::vector<std::vector<int>> rows${braced(rows.map(braced))};`], expression: 'rows' };
    },
  },
  string_view: {
    label: 'string_view',
    dataLabel: 'Text',
    sample: 'one,two,,three',
    type: { ...SPAN, name: 'basic_string_view', element: { kind: 'char' } },
    headers: ['string_view'],
    load: (data) => ({
      view: listOf(parseCharacters(data)),
      setup: [],
      expression: `std::string_view("${data.replace(/["\\?]/g, '\\$&')}")`,
    }),
  },
  iota: {
    label: 'views::iota(first, bound)',
    dataLabel: 'First value and bound',
    sample: '1 10',
    type: BOUNDED_IOTA,
    load(data) {
      const [first, bound, extra] = parseIntegers(data);
      if (first === undefined || bound === undefined || extra !== undefined)
        throw badInput('Enter two numbers: the first value and the bound.');
      return { view: iota(first, bound), setup: [], expression: `std::views::iota(${first}, ${bound})` };
    },
  },
  unbounded: {
    label: 'views::iota(first), unbounded',
    dataLabel: 'First value',
    sample: '1',
    type: { ...BOUNDED_IOTA, sized: false, common: false, sizedSentinel: false },
    isUnbounded: true,
    load(data) {
      const first = parseInteger(data);
      return { view: iota(first, Infinity), setup: [], expression: `std::views::iota(${first})` };
    },
  },
  istream: {
    ...NUMBERS,
    label: 'views::istream<int>',
    type: {
      ...SPAN,
      ...UNMEASURED,
      name: 'basic_istream_view',
      category: 'input',
      common: false,
      borrowed: false,
      constIterable: false,
      copyableIterator: false,
    },
    headers: ['sstream'],
    load(data) {
      const numbers = parseIntegers(data);
      const setup = [`std::istringstream input("${numbers.join(' ')}");`];
      return { view: listOf(numbers), setup, expression: 'std::views::istream<int>(input)' };
    },
  },
  single: {
    label: 'views::single',
    dataLabel: 'Value',
    sample: '7',
    type: { ...SPAN, name: 'single_view', borrowed: false },
    load(data) {
      const value = parseInteger(data);
      return { view: listOf([value]), setup: [], expression: `std::views::single(${value})` };
    },
  },
  empty: {
    label: 'views::empty<int>',
    sample: '',
    type: { ...SPAN, name: 'empty_view' },
    load: () => ({ view: listOf([]), setup: [], expression: 'std::views::empty<int>' }),
  },
} satisfies Record<string, Source>;

export type SourceName = keyof typeof sources;
export const SOURCES: Record<SourceName, Source> = sources;
export const SOURCE_NAMES = Object.keys(sources) as SourceName[];
