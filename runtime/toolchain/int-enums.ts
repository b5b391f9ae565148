import type { ProgramSource } from './source';
import { codeOf } from './source-text';

/** Up to the tag, in a definition that gives no type. */
const ENUM_HEAD = /\benum\b(?:\s+\w+)?(?=\s*\{)/g;

/**
 * In Microsoft's C an enum is an `int`. Clang makes one without negative members unsigned, so `day >= 0` would always
 * hold, and it has no flag against that. This gives the source with `:int` on each enum, or undefined if it has none.
 */
export function withIntEnums(source: ProgramSource): string | undefined {
  if (source.language !== 'c' || source.target === 'std') return undefined;
  const cuts = [...codeOf(source).matchAll(ENUM_HEAD)].map(({ 0: head, index }) => index + head.length);
  if (cuts.length === 0) return undefined;
  return [0, ...cuts].map((start, index) => source.code.slice(start, cuts[index])).join(':int');
}
