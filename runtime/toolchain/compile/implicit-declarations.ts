import type { Diagnostic } from '../diagnostics';
import type { LibraryManifest } from '../packs';

export interface Leniency {
  flags: string[];
  /** Text to compile ahead of the program. */
  prelude: string;
  /** The errors that the flags remove, as the warnings that Microsoft's compiler gives. */
  warnings: Diagnostic[];
}

/**
 * Microsoft's C compiler accepts a call to an undeclared function, and takes it to return `int`. This says how to
 * compile again with the same effect, unless there are other errors or that assumption would garble a call on Windows.
 */
export function allowImplicitDeclarations(
  diagnostics: Diagnostic[],
  { headers, needPrototype, returnInt64 }: LibraryManifest,
): Leniency | undefined {
  const flags = ['-Wno-error=implicit-function-declaration'];
  const includes: string[] = [];
  const truncations: string[] = [];
  const warnings: Diagnostic[] = [];
  for (const error of diagnostics.filter(({ severity }) => severity === 'error')) {
    const name = /^[^\n]*call to undeclared function '(\w+)'/.exec(error.detail)?.[1];
    if (name === undefined || needPrototype.includes(name)) return undefined;
    if (!Object.hasOwn(headers, name)) continue;
    includes.push(`#include <${headers[name]}>`);
    if (returnInt64.includes(name))
      truncations.push(`#ifndef ${name}\n#define ${name}(...) ((int)${name}(__VA_ARGS__))\n#endif`);
    warnings.push({ ...error, severity: 'warning', detail: error.detail.replace('error:', 'warning:') });
  }
  return { flags, prelude: [...includes, ...truncations, ''].join('\n'), warnings };
}
