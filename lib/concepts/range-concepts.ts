// [range.req], requirement by requirement.
import { compiles, holds, uses, type Concept, type Requirement } from './concept';
import {
  bidirectionalIterator,
  contiguousIterator,
  forwardIterator,
  inputIterator,
  outputIterator,
  randomAccessIterator,
} from './iterator-concepts';
import { movable } from './object-concepts';

const ITERATOR = 'ranges::iterator_t<R>';
const IS_VIEW = 'ranges::view<remove_cvref_t<R>>';

function rangeConcept(name: string, adds: string, ...requirements: Requirement[]): Concept {
  return { name, qualifiedName: `std::ranges::${name}`, params: ['R'], adds, requirements };
}

const range = rangeConcept(
  'range',
  'begin and end',
  compiles(
    'R& r',
    'ranges::begin(r)',
    undefined,
    'It must be an array, or have a member or free `begin` whose result satisfies `input_or_output_iterator`. For a const type, that must be a const `begin`.',
  ),
  compiles(
    'R& r',
    'ranges::end(r)',
    undefined,
    'It must be an array of known size, or have a member or free `end` whose result is a `sentinel_for` the iterator.',
  ),
);

function category(name: string, weaker: Concept, iterator: Concept, ...more: Requirement[]): Concept {
  return rangeConcept(
    name,
    iterator.name.replaceAll('_', ' ') + 's',
    uses(weaker, 'R'),
    uses(iterator, ITERATOR),
    ...more,
  );
}

function property(name: string, adds: string, ...requirements: Requirement[]): Concept {
  return rangeConcept(name, adds, uses(range, 'R'), ...requirements);
}

const inputRange = category('input_range', range, inputIterator);
const forwardRange = category('forward_range', inputRange, forwardIterator);
const bidirectionalRange = category('bidirectional_range', forwardRange, bidirectionalIterator);
const randomAccessRange = category('random_access_range', bidirectionalRange, randomAccessIterator);

const view = property(
  'view',
  'cheap to move',
  uses(movable, 'R'),
  holds(
    'ranges::enable_view<R>',
    'It must declare itself a view, by deriving from `view_interface` or `view_base` or by specializing `enable_view`.',
  ),
);

/** Exposition-only in the standard. */
const simpleView: Concept = {
  name: 'simple_view',
  qualifiedName: 'std::ranges::__simple_view',
  slug: 'simple-view',
  params: ['R'],
  adds: 'the same when const',
  requirements: [
    uses(view, 'R'),
    uses(range, 'const R'),
    holds(`same_as<${ITERATOR}, ranges::iterator_t<const R>>`, '`begin` must return the same type on a const view.'),
    holds(
      'same_as<ranges::sentinel_t<R>, ranges::sentinel_t<const R>>',
      '`end` must return the same type on a const view.',
    ),
  ],
};

export const RANGE_CONCEPTS: Concept[] = [
  range,
  inputRange,
  forwardRange,
  bidirectionalRange,
  randomAccessRange,
  category(
    'contiguous_range',
    randomAccessRange,
    contiguousIterator,
    compiles(
      'R& r',
      'ranges::data(r)',
      'add_pointer_t<ranges::range_reference_t<R>>',
      '`ranges::data` must give a pointer to the elements, as const as they are through the iterator.',
    ),
  ),
  { ...property('output_range', 'can be written to', uses(outputIterator, ITERATOR, 'V')), params: ['R', 'V'] },
  property(
    'sized_range',
    'knows its size',
    compiles(
      'R& r',
      'ranges::size(r)',
      undefined,
      'It must be an array, or have a `size` that `disable_sized_range` does not turn off, or have forward iterators that can be subtracted from its sentinel.',
    ),
  ),
  property(
    'common_range',
    'end is an iterator',
    holds(`same_as<${ITERATOR}, ranges::sentinel_t<R>>`, '`begin` and `end` must return the same type.'),
  ),
  property(
    'borrowed_range',
    'iterators can outlive it',
    holds(
      'is_lvalue_reference_v<R> || ranges::enable_borrowed_range<remove_cvref_t<R>>',
      'It must be an lvalue reference, or promise through `enable_borrowed_range` that its iterators stay valid after it is destroyed.',
    ),
  ),
  view,
  simpleView,
  // The standard's one disjunction, as the three ways in which it can fail.
  property(
    'viewable_range',
    'can become a view',
    holds(
      `(!${IS_VIEW}) || constructible_from<remove_cvref_t<R>, R>`,
      'A view is copied or moved into the pipeline, so an lvalue or const view must be copyable.',
    ),
    holds(
      `${IS_VIEW} || is_lvalue_reference_v<R> || movable<remove_reference_t<R>>`,
      'An rvalue that is not a view is moved into an `owning_view`, so it must be movable. An array or a const object is not.',
    ),
    holds(
      `${IS_VIEW} || is_lvalue_reference_v<R> || (!is_initializer_list<remove_cvref_t<R>>)`,
      'It must not be an rvalue `initializer_list`, because moving one does not keep its elements alive.',
    ),
  ),
];
