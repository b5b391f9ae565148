// The parts of <concepts> that the iterator and range concepts are built on.
import { holds, uses, type Concept, type Constraint } from './concept';

/** Each comparison takes const operands, which is what a non-const member operator trips over. */
export function comparison(left: string, operator: string, right: string, meaning: string): Constraint {
  return holds(`requires(const ${left}& a, const ${right}& b) { { a ${operator} b } -> boolean_testable; }`, meaning);
}

export const movable: Concept = {
  name: 'movable',
  params: ['T'],
  requirements: [
    holds('is_object_v<T>', 'It must be an object type: not a reference, a function or `void`.'),
    holds('move_constructible<T>', 'It must be constructible from an rvalue of its own type, and destructible.'),
    holds(
      'assignable_from<T&, T>',
      'It must be assignable from an rvalue, by an `operator=` that returns `T&`. A const type is not, and a const or reference member deletes the implicit operator.',
    ),
    holds('swappable<T>', '`ranges::swap` must accept two of them.'),
  ],
};

const copyable: Concept = {
  name: 'copyable',
  params: ['T'],
  requirements: [
    holds('copy_constructible<T>', 'It must have a copy constructor that is not explicit and accepts a const object.'),
    uses(movable, 'T'),
    holds(
      'assignable_from<T&, T&> && assignable_from<T&, const T&> && assignable_from<T&, const T>',
      'It must have a copy assignment operator that accepts a const object and returns `T&`.',
    ),
  ],
};

export const semiregular: Concept = {
  name: 'semiregular',
  params: ['T'],
  requirements: [
    uses(copyable, 'T'),
    holds(
      'default_initializable<T>',
      'It must have a default constructor. Declaring any other constructor removes the implicit one.',
    ),
  ],
};

const equalityComparable = holds(
  'equality_comparable<T>',
  'Two const objects must compare with `==` and `!=`. A member `operator==` must be const; `!=` follows from it.',
);

export const regular: Concept = {
  name: 'regular',
  params: ['T'],
  requirements: [uses(semiregular, 'T'), equalityComparable],
};

export const totallyOrdered: Concept = {
  name: 'totally_ordered',
  params: ['T'],
  requirements: [
    equalityComparable,
    ...['<', '>', '<=', '>='].map((operator) =>
      comparison(
        'T',
        operator,
        'T',
        `Two const objects must compare with \`${operator}\`. One \`operator<=>\` supplies all four orderings.`,
      ),
    ),
  ],
};
