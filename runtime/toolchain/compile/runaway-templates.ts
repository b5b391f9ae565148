import type { Diagnostic } from '../diagnostics';

/** Each engine's words for running out of stack, which endless recursion usually does before clang's own limits. */
const OUT_OF_STACK = /^The compiler gave up \([^)]*(?:call stack|too much recursion)/i;
const DEPTH_EXCEEDED = /exceeded maximum depth of/;

/** Limits low enough for clang to reach, so that a second compilation can say where the recursion is. */
export const SHALLOW_FLAGS = ['-ftemplate-depth=48', '-fconstexpr-depth=48'];

export function ranOutOfStack(diagnostics: Diagnostic[]): boolean {
  return diagnostics.some(({ message }) => OUT_OF_STACK.test(message));
}

/** The recursion among the diagnostics, in the same words whichever limit it reached. */
export function runawayRecursion(diagnostics: Diagnostic[]): Diagnostic[] | undefined {
  const found = diagnostics.find(({ detail }) => DEPTH_EXCEEDED.test(detail));
  const message =
    "A template or constexpr function here recurses deeper than Runref's compiler can follow. Look for a missing base case.";
  return found && [{ severity: 'error', message, line: found.line, column: found.column, detail: `error: ${message}` }];
}
