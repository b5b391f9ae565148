const including = (...names: string[]): string => names.map((name) => `#include <${name}>\n`).join('');

/**
 * The headers that Visual Studio puts in a new project, with what its templates include. They lie among the library's
 * headers, so a program's own file of the same name comes first.
 */
export const PROJECT_HEADERS = new Map([
  // A console application, up to Visual Studio 2015 and from 2017 on.
  ['stdafx.h', including('stdio.h', 'tchar.h')],
  ['pch.h', ''],
  // A desktop application.
  ['framework.h', including('windows.h', 'stdlib.h', 'malloc.h', 'memory.h', 'tchar.h')],
  // These only choose the Windows version.
  ['targetver.h', ''],
  ['sdkddkver.h', ''],
]);
