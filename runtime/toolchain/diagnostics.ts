import { LIMITS } from '../machine/limits';
import type { LibraryManifest } from './packs';

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  /** In the reader's file, counted from 1. For an error inside a header, the line that led there. */
  line?: number;
  /** In UTF-8 bytes, counted from 1. */
  column?: number;
  /** The tool's own words, with the source excerpt and notes. */
  detail: string;
}

const DIAGNOSTIC_START = /^(?:(.+?):(\d+):(\d+): |wasm-ld: )?(?:fatal )?(error|warning): (.*)$/;
const INCLUDED_FROM = /^In file included from (.+):(\d+):$/;
const NOTE = /^(.+?):(\d+):(\d+): note: /;
const INSTANTIATION = / (requested|required) here$/;
const SUMMARY = /^\d+ (warning|error)s?( and \d+ errors?)? generated\.$/;

const ASSEMBLY = /^<inline asm>:|^[^\n]*(?: in asm|inline assembly[^\n]*)$/m;
const NO_ASSEMBLY = 'Runref cannot run assembly language: it compiles to WebAssembly, not x86.';

const FORMAT_WARNING = / \[-Wformat[\w-]*\]$/;
const UNINITIALIZED_WARNING = / \[-W[\w-]*uninitialized[\w-]*\]$/;

/**
 * Whether a format reads something other than its argument. Wasm pads a 64-bit variadic argument and x86 does not, so
 * even a format of the wrong width reads different bytes.
 */
function readsJunk(message: string): boolean {
  if (message.endsWith('[-Wformat-insufficient-args]')) return true;
  const types = /^format specifies type (.*) but the argument has type (.*) \[/.exec(message)?.slice(1) ?? [];
  const isNumberAsText = /^'(char|wchar_t) \*'/.test(types[0] ?? '') && !types[1]?.includes('*');
  return isNumberAsText || types.filter((type) => /(long long|double|float)'/.test(type)).length === 1;
}

function lacking(name: string): string {
  return `'${name}' is not defined in this program, and Runref has no function of that name.`;
}

/** Says what a message means here, where the tool's words would mislead. */
function explain(message: string, severity: string | undefined, { headers }: LibraryManifest): string {
  const undeclared = /^(call to undeclared function|use of undeclared identifier) '(\w+)'/.exec(message);
  if (undeclared?.[2]) {
    const [, wording, name] = undeclared;
    if (Object.hasOwn(headers, name)) return `'${name}' is not declared. Add #include <${headers[name]}>.`;
    if (severity === 'warning') return `'${name}' is called before it is declared.`;
    if (wording?.startsWith('call'))
      return `'${name}' is not declared before this call, and Runref has no function of that name.`;
    return message.includes('did you mean') ? message : `${message}. If it is a library name, Runref does not have it.`;
  }
  const undefinedSymbol = /undefined symbol: (.+)$/.exec(message)?.[1];
  if (undefinedSymbol) return lacking(undefinedSymbol);
  const missingHeader = /^'(.+)' file not found$/.exec(message)?.[1];
  if (missingHeader) return `Runref has no header named '${missingHeader}'.`;
  if (/^(?:maximum|initial) memory too small/.test(message)) {
    return `The program's variables need more than the ${LIMITS.memoryBytes / 2 ** 20} MiB that a run may use. Look for a huge array.`;
  }
  if (message.includes('with exceptions disabled')) {
    return 'Runref cannot run C++ exceptions (throw, try and catch): its C++ library is built without them.';
  }
  if (readsJunk(message)) {
    return `${message.replace(FORMAT_WARNING, '')}. From this argument on, Runref may print other values than Windows does.`;
  }
  if (UNINITIALIZED_WARNING.test(message)) {
    return `${message.replace(UNINITIALIZED_WARNING, '')}. What it holds here says nothing about what it would hold on Windows.`;
  }
  return message;
}

/** The linker knows no lines, so the last mention of the missing name stands in. */
function lineOfSymbol(message: string, code: string): number | undefined {
  const name = /undefined symbol: (?:\w+::)*(\w+)/.exec(message)?.[1];
  const index = name ? code.split('\n').findLastIndex((line) => new RegExp(`\\b${name}\\b`).test(line)) : -1;
  return index < 0 ? undefined : index + 1;
}

export function parseDiagnostics(log: string, fileName: string, code: string, manifest: LibraryManifest): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  let includedAt: number | undefined;
  // Clang gives an instantiation's backtrace only with the first of its errors.
  let instantiatedAt: number | undefined;
  for (const text of log.split('\n')) {
    const start = DIAGNOSTIC_START.exec(text);
    const included = INCLUDED_FROM.exec(text);
    const current = diagnostics.at(-1);
    if (included) {
      if (included[1] === fileName) includedAt = Number(included[2]);
    } else if (start) {
      const [, file, line, column, severity, message = ''] = start;
      const place =
        file === fileName
          ? { line: Number(line), column: Number(column) }
          : { line: file ? (instantiatedAt ?? includedAt) : lineOfSymbol(message, code) };
      diagnostics.push({
        severity: severity as Diagnostic['severity'],
        message: explain(message, severity, manifest),
        ...place,
        detail: text,
      });
    } else if (current && text !== '' && !SUMMARY.test(text)) {
      current.detail += `\n${text}`;
      const note = NOTE.exec(text);
      if (note?.[1] === fileName && current.column === undefined) {
        Object.assign(current, { line: Number(note[2]), column: Number(note[3]) });
        instantiatedAt = INSTANTIATION.test(text) ? current.line : undefined;
      }
    }
  }
  for (const entry of diagnostics) {
    if (entry.severity === 'error' && ASSEMBLY.test(entry.detail)) entry.message = NO_ASSEMBLY;
  }
  // Clang's other format warnings do not know Microsoft's conversions.
  const wanted = diagnostics.filter(({ detail }) => {
    const message = DIAGNOSTIC_START.exec(detail.split('\n')[0] ?? '')?.[5] ?? '';
    return !FORMAT_WARNING.test(message) || readsJunk(message);
  });
  // The linker reports a missing symbol once for each use.
  return [...new Map(wanted.map((entry) => [`${entry.line}:${entry.column}:${entry.message}`, entry])).values()];
}
