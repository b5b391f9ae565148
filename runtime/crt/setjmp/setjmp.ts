import { declareMacro, declareType, type Declarations } from '../../calls/declare';

const headers = ['setjmp.h'];

// The compiler recognizes these two by name and turns them into wasm exception handling, so neither is an import.
// The exception passes through the runtime's frames like any other, which lets a callback jump out of qsort.
export const declarations: Declarations = [
  declareType({
    name: 'jmp_buf',
    headers,
    syntax: 'typedef int jmp_buf[16];',
    definition: `typedef int jmp_buf[16];
__attribute__((returns_twice)) int setjmp(jmp_buf);
#ifdef __cplusplus
__attribute__((diagnose_if(1, "in Runref, unlike Microsoft C++, longjmp does not run destructors", "warning")))
#endif
__attribute__((noreturn)) void longjmp(jmp_buf, int);`,
  }),
  declareMacro({ name: 'setjmp', headers, syntax: 'int setjmp(jmp_buf env);', definition: '#define setjmp setjmp' }),
  declareMacro({ name: 'longjmp', headers, syntax: 'void longjmp(jmp_buf env, int value);', definition: '' }),
];
