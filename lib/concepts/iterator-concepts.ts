// [iterator.concepts], requirement by requirement.
import { compiles, holds, uses, type Concept, type Constraint } from './concept';
import { incrementable, indirectlyReadable, indirectlyWritable, weaklyIncrementable } from './iterator-parts';
import { comparison, semiregular, totallyOrdered } from './object-concepts';

function claims(category: string): Constraint {
  const tag = `${category}_iterator_tag`;
  return holds(
    `derived_from<ITER_CONCEPT<I>, ${tag}>`,
    `Its tag (\`iterator_concept\`, or failing that \`iterator_category\`) must be \`${tag}\` or derive from it.`,
  );
}

const inputOrOutputIterator: Concept = {
  name: 'input_or_output_iterator',
  params: ['I'],
  adds: '*i and ++i',
  requirements: [
    holds('requires(I i) { { *i } -> can_reference; }', '`*i` must compile, and its type must not be `void`.'),
    uses(weaklyIncrementable, 'I'),
  ],
};

const sentinelFor: Concept = {
  name: 'sentinel_for',
  params: ['S', 'I'],
  adds: 'i == s marks the end',
  requirements: [
    uses(semiregular, 'S'),
    uses(inputOrOutputIterator, 'I'),
    comparison('S', '==', 'I', 'A const sentinel and a const iterator must compare with `==`.'),
    comparison('S', '!=', 'I', 'A const sentinel and a const iterator must compare with `!=`.'),
    comparison('I', '==', 'S', '`==` must also compile with the iterator on the left.'),
    comparison('I', '!=', 'S', '`!=` must also compile with the iterator on the left.'),
  ],
};

const sizedSentinelFor: Concept = {
  name: 'sized_sentinel_for',
  params: ['S', 'I'],
  adds: 's - i in constant time',
  requirements: [
    uses(sentinelFor, 'S', 'I'),
    holds(
      '(!disable_sized_sentinel_for<remove_cv_t<S>, remove_cv_t<I>>)',
      'The pair must not have opted out through `disable_sized_sentinel_for`.',
    ),
    ...['s - i', 'i - s'].map((difference) =>
      compiles(
        'const I& i, const S& s',
        difference,
        'iter_difference_t<I>',
        `\`${difference}\` must compile and return exactly the iterator’s difference type.`,
      ),
    ),
  ],
};

export const inputIterator: Concept = {
  name: 'input_iterator',
  params: ['I'],
  adds: 'reads, in one pass',
  requirements: [
    uses(inputOrOutputIterator, 'I'),
    uses(indirectlyReadable, 'I'),
    holds(
      'requires { typename ITER_CONCEPT<I>; }',
      'A specialization of `iterator_traits` for it must have an `iterator_concept` or an `iterator_category`.',
    ),
    claims('input'),
  ],
};

export const outputIterator: Concept = {
  name: 'output_iterator',
  params: ['I', 'V'],
  adds: 'writes: *i++ = v',
  requirements: [
    uses(inputOrOutputIterator, 'I'),
    uses(indirectlyWritable, 'I', 'V'),
    compiles(
      'I i, V&& v',
      '*i++ = std::forward<V>(v)',
      undefined,
      '`*i++ = v` must compile, so `i++` cannot return `void`.',
    ),
  ],
};

export const forwardIterator: Concept = {
  name: 'forward_iterator',
  params: ['I'],
  adds: 'copies, ==, many passes',
  requirements: [uses(inputIterator, 'I'), claims('forward'), uses(incrementable, 'I'), uses(sentinelFor, 'I', 'I')],
};

export const bidirectionalIterator: Concept = {
  name: 'bidirectional_iterator',
  params: ['I'],
  adds: 'steps back: --i',
  requirements: [
    uses(forwardIterator, 'I'),
    claims('bidirectional'),
    compiles('I i', '--i', 'I&', '`--i` must compile and return a reference to the iterator.'),
    compiles('I i', 'i--', 'I', '`i--` must compile and return the iterator’s own type, by value.'),
  ],
};

const OFFSET = 'const iter_difference_t<I> n';

function jumpsInPlace(expression: string): Constraint {
  const meaning = `\`${expression}\` must compile and return a reference to the iterator.`;
  return compiles(`I i, ${OFFSET}`, expression, 'I&', meaning);
}

function jumpsToCopy(expression: string): Constraint {
  const meaning = `\`${expression}\` must compile on a const iterator and return a new iterator.`;
  return compiles(`const I i, ${OFFSET}`, expression, 'I', meaning);
}

export const randomAccessIterator: Concept = {
  name: 'random_access_iterator',
  params: ['I'],
  adds: 'jumps: i + n, i[n], <',
  requirements: [
    uses(bidirectionalIterator, 'I'),
    claims('random_access'),
    uses(totallyOrdered, 'I'),
    uses(sizedSentinelFor, 'I', 'I'),
    jumpsInPlace('i += n'),
    jumpsToCopy('i + n'),
    jumpsToCopy('n + i'),
    jumpsInPlace('i -= n'),
    jumpsToCopy('i - n'),
    compiles(
      `const I i, ${OFFSET}`,
      'i[n]',
      'iter_reference_t<I>',
      '`i[n]` must compile on a const iterator and have the same type as `*i`.',
    ),
  ],
};

export const contiguousIterator: Concept = {
  name: 'contiguous_iterator',
  params: ['I'],
  adds: 'adjacent in memory',
  requirements: [
    uses(randomAccessIterator, 'I'),
    claims('contiguous'),
    holds('is_lvalue_reference_v<iter_reference_t<I>>', '`*i` must be an lvalue reference, not a value or a proxy.'),
    holds('same_as<iter_value_t<I>, remove_cvref_t<iter_reference_t<I>>>', '`*i` must refer to the value type.'),
    compiles(
      'const I& i',
      'std::to_address(i)',
      'add_pointer_t<iter_reference_t<I>>',
      '`std::to_address` must give a pointer to the element. It usually gets it from a const `operator->`.',
    ),
  ],
};

export const ITERATOR_CONCEPTS = [
  inputOrOutputIterator,
  inputIterator,
  forwardIterator,
  bidirectionalIterator,
  randomAccessIterator,
  contiguousIterator,
  outputIterator,
  sentinelFor,
  sizedSentinelFor,
];
