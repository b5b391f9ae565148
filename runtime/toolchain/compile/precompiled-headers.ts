import type { Files } from '../packs';
import type { ProgramSource, Target } from '../source';
import { leadingLines } from '../source-text/leading-lines';

/** Standard headers that are parsed once, at build time, for the release C++ programs of one target. */
export interface HeaderSet {
  name: `pch-${string}`;
  target: Target;
  headers: string[];
  /** Each of these includes the whole set, so it serves in place of `headers`. */
  includedBy?: string[];
}

/** A program gets the first that fits. */
export const HEADER_SETS: HeaderSet[] = [
  { name: 'pch-std-ranges', target: 'std', headers: ['iostream', 'ranges', 'vector'] },
  { name: 'pch-std-iterator', target: 'std', headers: ['iostream', 'iterator', 'vector'] },
  { name: 'pch-ucrt-fstream', target: 'ucrt', headers: ['fstream'] },
  { name: 'pch-ucrt-istream', target: 'ucrt', headers: ['istream'], includedBy: ['iostream', 'iomanip', 'sstream'] },
  { name: 'pch-ucrt-vector', target: 'ucrt', headers: ['vector'] },
  { name: 'pch-ucrt-algorithm', target: 'ucrt', headers: ['algorithm'], includedBy: ['string'] },
];

/** Where the compiler finds precompiled headers: as source, and as a binary. */
export const SET_SOURCE = '__runref_headers.h';
export const SET_BINARY = '__runref_headers.pch';

export function sourceOfSet({ headers }: HeaderSet): string {
  return headers.map((header) => `#include <${header}>\n`).join('');
}

/** A set serves only a program that includes all of it anyway, so it never hides a missing `#include`. */
export function headerSetFor(
  { code, language, target, debug }: ProgramSource,
  ownHeaders?: Files,
): HeaderSet | undefined {
  if (language !== 'cpp' || debug) return undefined;
  const included = leadingLines(code, ownHeaders).map(({ header }) => header);
  const isIncluded = (header: string): boolean => included.includes(header);
  return HEADER_SETS.find(
    (set) => set.target === target && (set.headers.every(isIncluded) || set.includedBy?.some(isIncluded)),
  );
}
