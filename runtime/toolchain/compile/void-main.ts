import type { Diagnostic } from '../diagnostics';

/**
 * Microsoft's compiler accepts `void main()` in C++, and the program then exits with 0. This gives the source with
 * `int` in its place, and every line and column unmoved, if that is among the errors.
 */
export function withIntMain(code: string, diagnostics: Diagnostic[]): string | undefined {
  const line = diagnostics.find(({ message }) => message === "'main' must return 'int'")?.line;
  if (line === undefined) return undefined;
  const lines = code.split('\n');
  const mended = lines.map((text, index) =>
    index === line - 1 ? text.replace(/\bvoid(?=\s+(\w+\s+)?main\b|\s*$)/, 'int ') : text,
  );
  return mended[line - 1] === lines[line - 1] ? undefined : mended.join('\n');
}

/** Lets such a `main` end with a bare `return`. */
export const VOID_MAIN_FLAGS = ['-Wno-error=return-mismatch'];

export function isBareReturnInMain(message: string): boolean {
  return message.startsWith("non-void function 'main' should return a value");
}
