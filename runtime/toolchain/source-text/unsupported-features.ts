import { LIMITS } from '../../machine/limits';
import type { Diagnostic } from '../diagnostics';
import type { ProgramSource } from '../source';
import { codeOf } from './pieces';

const THREAD_STORAGE = /\b(?:_Thread_local|thread_local|__thread)\b|__declspec\s*\(\s*thread\s*\)/;
const INITIALIZER_SECTION =
  /\ballocate\s*\(\s*"\.CRT\$|\b(?:data|const)_seg\s*\(\s*"\.CRT\$|(?:#\s*pragma\s+|\b__pragma\s*\(\s*|\b_Pragma\s*\(\s*")init_seg\b/;

/** Why a program that compiled must not run: the compiler accepts these features, and then they do nothing. */
export function unsupportedFeature(source: ProgramSource, startsThreads: boolean): string | undefined {
  const code = codeOf(source, /^"(\.CRT\$|init_seg)/);
  if (startsThreads && THREAD_STORAGE.test(code)) {
    return 'Runref does not support thread-local variables in a program that starts threads. Pass each thread its own data.';
  }
  if (INITIALIZER_SECTION.test(code)) {
    return 'Runref does not support #pragma init_seg or initializers placed in .CRT$ sections. Use a global C++ object.';
  }
  return undefined;
}

const STACK_OPTION = /#\s*pragma\s+comment\s*\(\s*linker\s*,\s*"\s*[/-]stack:/i;

/** Warnings of what the program asks for and does not get, though it can run without. */
export function ignoredFeatures(source: ProgramSource): Diagnostic[] {
  const index = codeOf(source, /stack:/i)
    .split('\n')
    .findIndex((line) => STACK_OPTION.test(line));
  const message = `Runref ignores the linker's /STACK option: the stack has ${LIMITS.stackBytes / 2 ** 20} MiB.`;
  return index < 0 ? [] : [{ severity: 'warning', message, line: index + 1, detail: `warning: ${message}` }];
}
