import type { FunctionDeclaration } from '../calls/declare';

const SOURCES: [header: RegExp, source: string][] = [
  [/^(rt|rtserv)\.h$/, 'GetLastRtError()'],
  [/^ntx\.h$/, 'ntxGetLastRtError()'],
  [/^(windows|iwin32x?|rtapi)\.h$/, 'GetLastError()'],
];

/** The C expression that says why a function failed. */
export function errorSourceOf({ headers: [header = ''] }: FunctionDeclaration): string {
  return SOURCES.find(([pattern]) => pattern.test(header))?.[1] ?? 'errno';
}
