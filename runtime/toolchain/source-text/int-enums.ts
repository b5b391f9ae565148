import type { Diagnostic } from '../diagnostics';
import type { ProgramSource } from '../source';
import { codeOf } from './pieces';

/** Up to the tag, in a definition that gives no type. */
const ENUM_HEAD = /\benum\b(?:\s+\w+)?(?=\s*\{)/g;

const MARK = ':int';
const MARKED_HEAD = /(?<=\benum\b(?:\s+\w+)?):int/g;
/** Clang's place in a file, a line that it quotes, and the lines of `^~~` below that. */
const PLACE = /^(.+):(\d+):(\d+): /;
const QUOTED_LINE = /^ *(\d*) \| /;

export interface MarkedEnums {
  code: string;
  /** Gives a diagnostic of the marked code the reader's own columns and text. */
  unmark(diagnostic: Diagnostic): Diagnostic;
}

/**
 * In Microsoft's C an enum is an `int`. Clang makes one without negative members unsigned, so `day >= 0` would always
 * hold, and it has no flag against that. This gives the source with `:int` on each enum, or undefined if it has none.
 */
export function withIntEnums(source: ProgramSource, fileName: string): MarkedEnums | undefined {
  if (source.language !== 'c' || source.target === 'std') return undefined;
  const cuts = [...codeOf(source).matchAll(ENUM_HEAD)].map(({ 0: head, index }) => index + head.length);
  if (cuts.length === 0) return undefined;
  const code = [0, ...cuts].map((start, index) => source.code.slice(start, cuts[index])).join(MARK);
  const [original, marked] = [source.code.split('\n'), code.split('\n')];
  const marksIn = (text: string, line: number): number[] =>
    original[line - 1] === marked[line - 1] ? [] : [...text.matchAll(MARKED_HEAD)].map(({ index }) => index);

  function columnOf(line: number, column: number): number {
    const before = new TextEncoder().encode(marked[line - 1]).subarray(0, column - 1);
    return column - marksIn(new TextDecoder().decode(before), line).length * MARK.length;
  }

  function unmarkDetail(detail: string): string {
    let [isOwnFile, marks] = [false, [] as number[]];
    const lines = detail.split('\n').map((text) => {
      const quoted = QUOTED_LINE.exec(text);
      if (quoted?.[1]) marks = isOwnFile ? marksIn(text, Number(quoted[1])) : [];
      if (quoted) return marks.reduceRight((rest, at) => rest.slice(0, at) + rest.slice(at + MARK.length), text);
      const [, file, line, column] = PLACE.exec(text) ?? [];
      isOwnFile = file === fileName;
      return isOwnFile
        ? text.replace(PLACE, () => `${file}:${line}:${columnOf(Number(line), Number(column))}: `)
        : text;
    });
    return lines.join('\n');
  }

  function unmark(diagnostic: Diagnostic): Diagnostic {
    const { line, column, detail } = diagnostic;
    return { ...diagnostic, ...(line && column && { column: columnOf(line, column) }), detail: unmarkDetail(detail) };
  }
  return { code, unmark };
}

/** An enum with a member above `INT_MAX`, or one that is declared ahead, does not compile with the mark. */
export function mayBeCausedByMark({ severity, message }: Diagnostic): boolean {
  return severity === 'error' && /\benum|underlying type/.test(message);
}
