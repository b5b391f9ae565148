import { declareMacro, type Declarations } from '../../calls/declare';

const MACROS = {
  va_start: { parameters: 'list, last', syntax: 'void va_start(va_list list, last);' },
  va_arg: { parameters: 'list, type', syntax: 'type va_arg(va_list list, type);' },
  va_copy: { parameters: 'copy, list', syntax: 'void va_copy(va_list copy, va_list list);' },
  va_end: { parameters: 'list', syntax: 'void va_end(va_list list);' },
};

export const declarations: Declarations = Object.entries(MACROS).map(([name, { parameters, syntax }]) =>
  declareMacro({
    name,
    headers: ['stdarg.h'],
    definition: `#define ${name}(${parameters}) __builtin_${name}(${parameters})`,
    syntax,
  }),
);
