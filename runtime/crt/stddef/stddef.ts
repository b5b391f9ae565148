import { declareMacro, declareType, type Declarations } from '../../calls/declare';

const headers = ['stddef.h'];

export const declarations: Declarations = [
  declareType({ name: 'max_align_t', headers, definition: 'typedef double max_align_t;' }),
  declareMacro({
    name: 'offsetof',
    headers,
    definition: '#define offsetof(type, member) __builtin_offsetof(type, member)',
    syntax: 'size_t offsetof(type, member);',
  }),
];
