// The concepts of <iterator> that are steps toward the iterator categories.
import { compiles, holds, uses, type Concept } from './concept';
import { movable, regular } from './object-concepts';

export const weaklyIncrementable: Concept = {
  name: 'weakly_incrementable',
  params: ['I'],
  requirements: [
    uses(movable, 'I'),
    holds(
      'requires { typename iter_difference_t<I>; }',
      'It must have a difference type, usually given as a member `using difference_type = std::ptrdiff_t;`.',
    ),
    holds('signed_integer_like<iter_difference_t<I>>', 'Its difference type must be a signed integer type.'),
    compiles('I i', '++i', 'I&', '`++i` must compile and return a reference to the iterator.'),
    compiles('I i', 'i++', undefined, '`i++` must compile. It may return anything, even `void`.'),
  ],
};

export const incrementable: Concept = {
  name: 'incrementable',
  params: ['I'],
  requirements: [
    uses(regular, 'I'),
    uses(weaklyIncrementable, 'I'),
    compiles('I i', 'i++', 'I', '`i++` must return the iterator’s own type, by value: a copy of the old position.'),
  ],
};

export const indirectlyReadable: Concept = {
  name: 'indirectly_readable',
  params: ['I'],
  requirements: [
    holds(
      'requires { typename iter_value_t<I>; }',
      'It must have a value type, usually given as a member `value_type` that is not `void`.',
    ),
    compiles(
      'const I i',
      '*i',
      'iter_reference_t<I>',
      '`*i` must compile on a const iterator, and have the same type as on one that is not const.',
    ),
    compiles(
      'const I i',
      'ranges::iter_move(i)',
      'iter_rvalue_reference_t<I>',
      '`ranges::iter_move` must accept a const iterator, and give the same type as for one that is not const.',
    ),
    holds(
      'common_reference_with<iter_reference_t<I>&&, iter_value_t<I>&>',
      'The type of `*i` and the value type must have a common reference type.',
    ),
    holds(
      'common_reference_with<iter_reference_t<I>&&, iter_rvalue_reference_t<I>&&>',
      'The types of `*i` and `ranges::iter_move(i)` must have a common reference type.',
    ),
    holds(
      'common_reference_with<iter_rvalue_reference_t<I>&&, const iter_value_t<I>&>',
      'The type of `ranges::iter_move(i)` and the value type must have a common reference type.',
    ),
  ],
};

const CONST_ASSIGNMENT =
  'The assignment must still compile when the result of `*i` is const. That rules out a temporary copy of the element; a proxy needs a const `operator=`.';

export const indirectlyWritable: Concept = {
  name: 'indirectly_writable',
  params: ['I', 'V'],
  requirements: [
    ['*i', 'The written value must be assignable to `*i`. A const element or a temporary `int` cannot be assigned to.'],
    ['*std::forward<I>(i)', 'The assignment must also compile through an rvalue iterator.'],
    ['const_cast<const iter_reference_t<I>&&>(*i)', CONST_ASSIGNMENT],
    ['const_cast<const iter_reference_t<I>&&>(*std::forward<I>(i))', CONST_ASSIGNMENT],
  ].map(([target, meaning = '']) => compiles('I&& i, V&& v', `${target} = std::forward<V>(v)`, undefined, meaning)),
};
