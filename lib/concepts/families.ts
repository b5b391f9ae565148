import type { Concept } from './concept';
import { ITERATOR_CONCEPTS } from './iterator-concepts';
import { RANGE_CONCEPTS } from './range-concepts';

export type Family = 'iterator' | 'range';

/** The root of each hierarchy comes first. */
export const FAMILIES: Record<Family, Concept[]> = { iterator: ITERATOR_CONCEPTS, range: RANGE_CONCEPTS };

export const ALL_CONCEPTS = [...ITERATOR_CONCEPTS, ...RANGE_CONCEPTS];

export function conceptNamed(name: unknown, among = ALL_CONCEPTS): Concept | undefined {
  return among.find((concept) => concept.name === name);
}

export function pageOf({ name, slug = name }: Concept): string {
  return `/cpp/${slug}/`;
}

/** The concepts of a family that hang from `parent` in its diagram: those that require it before any other. */
export function childrenOf(parent: Concept, family: Family): Concept[] {
  const members = FAMILIES[family];
  return members.filter(({ requirements }) => {
    const required = requirements.flatMap((requirement) => ('concept' in requirement ? [requirement.concept] : []));
    return required.find((concept) => members.includes(concept)) === parent;
  });
}
