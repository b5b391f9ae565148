import { declareIncludes, declareMacro, type Declarations } from '../../calls/declare';

const headers = ['stdlib.h'];

const COUNTOF = `#ifdef __cplusplus
extern "C++" template <class _Element, size_t _Length> char (*__countof_helper(_Element (&)[_Length]))[_Length];
#define _countof(array) (sizeof(*__countof_helper(array)) + 0)
#else
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#endif`;

function chooser(name: string, reservedName: string, operator: '<' | '>'): Declarations {
  const define = (macro: string): string => `#define ${macro}(a,b) (((a) ${operator} (b)) ? (a) : (b))`;
  return [
    declareMacro({ name: reservedName, headers, definition: define(reservedName) }),
    declareMacro({
      name,
      headers,
      definition: `#if !defined(__cplusplus) && !defined(${name})\n${define(name)}\n#endif`,
      syntax: `${define(name)} /* C only */`,
    }),
  ];
}

export const declarations: Declarations = [
  declareIncludes('stdlib.h', ['limits.h', 'stddef.h']),
  declareMacro({
    name: '_countof',
    headers,
    definition: `#ifndef _countof\n${COUNTOF}\n#endif`,
    syntax: 'size_t _countof(array);',
  }),
  chooser('min', '__min', '<'),
  chooser('max', '__max', '>'),
];
