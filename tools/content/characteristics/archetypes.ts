// The sets of types that a table can be checked over, built from the templates in archetypes.hpp.

const READABLE = ['Input', 'Forward', 'Bidirectional', 'RandomAccess', 'Contiguous'];
const CATEGORIES = ['Output', 'MoveOnlyInput', ...READABLE];

/** Each way to end a range and to know its size. */
const SHAPES = ['Common, Plain', 'Common, HasSize', 'Sentinel, Plain', 'Sentinel, HasSize', 'SizedSentinel, Plain'];

/**
 * Every category in every shape, twice: const-iterable and not, borrowed and not. The pairing of those two alternates,
 * which covers each pair of properties with half the instantiations of the full product.
 */
function ranges(reference: string): string[] {
  const readable = READABLE.flatMap((category) => SHAPES.map((shape) => `${category}, ${shape}`));
  return [...readable, 'MoveOnlyInput, Sentinel, Plain', 'Output, Sentinel, Plain'].flatMap((kind, index) =>
    (index % 2 ? [' | ConstIterable', ' | Borrowed'] : [' | ConstIterable | Borrowed', '']).map(
      (traits) => `Range<${kind}${traits}, ${reference}>`,
    ),
  );
}

/** A range of ranges has too many combinations, so these vary only what joining them depends on. */
function nested(): string[] {
  const kinds = ['Input', 'Forward', 'Bidirectional'].flatMap((category) => [
    `${category}, Common`,
    `${category}, Sentinel`,
  ]);
  const best = 'Contiguous, Common, HasSize | ConstIterable | Borrowed';
  return [
    ...kinds.flatMap((outer) => kinds.map((inner) => `Range<${outer}, ConstIterable, Range<${inner}, Plain> &>`)),
    `Range<${best}, Range<${best}> &>`,
    `Range<RandomAccess, Common, ConstIterable, Range<${best}>>`,
    `Range<Bidirectional, Common, Plain, Range<${best}> &>`,
    `Range<${best}, Range<Output, Sentinel, Plain> &>`,
    `Range<Output, Sentinel, Plain, Range<${best}> &>`,
    'Owner<Range<Forward, Common, Plain>>',
    'Owner<vector<int>>',
  ];
}

export const FAMILY_NAMES = ['ranges', 'pairs', 'nested', 'iterators'] as const;

export const FAMILIES: Record<(typeof FAMILY_NAMES)[number], string[]> = {
  ranges: [...ranges('int &'), 'Owner<>'],
  pairs: [...ranges('Pair &'), 'Range<RandomAccess, Common, ConstIterable, Pair>', 'Owner<Pair>'],
  nested: nested(),
  iterators: CATEGORIES.map((category) => `Iterator<${category}>`),
};
