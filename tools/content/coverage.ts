import type { Library } from '../../runtime/calls/library';
import type { Execution } from '../programs/execute';
import type { Page } from './page';

function publicFunctions({ functions }: Library): string[] {
  return [...new Set([...functions.values()].filter(({ internal }) => !internal).map(({ name }) => name))];
}

export function undocumentedFunctions(library: Library, pages: Page[]): string[] {
  const documented = new Set(pages.flatMap(({ meta }) => meta.names));
  return publicFunctions(library).filter((name) => !documented.has(name));
}

export function uncalledFunctions(library: Library, executions: Iterable<Execution>): string[] {
  const called = new Set([...executions].flatMap(({ transcript }) => Object.keys(transcript?.end?.callCounts ?? {})));
  return publicFunctions(library).filter((name) => !called.has(name));
}

/** The runtime implements the function, or one of the page's running examples uses the macro, type or constant. */
export function isRunnable(name: string, { meta, library, examples, errorRows }: Page): boolean {
  if (meta.syntax === undefined && library.functions.has(name)) return true;
  const use = new RegExp(`(?<!\\w)${name}(?!\\w)`);
  return [...examples.values(), ...errorRows.map(({ program }) => program)].some(
    ({ source, expected }) => !expected.compileError && use.test(source.code.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')),
  );
}
