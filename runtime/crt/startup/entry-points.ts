import { PROGRAM_CALL_PREFIX } from '../../calls/library';

/** The names that clang gives the forms of `main`. */
const NARROW_ENTRY_POINTS = ['__main_void', '__main_argc_argv', 'main'];

/** `wmain` in C, and its three forms in C++, where it is mangled like any other function. */
export const WIDE_ENTRY_POINTS = ['wmain', '_Z5wmainv', '_Z5wmainiPPw', '_Z5wmainiPPwS0_'];

/** The `main` that a class library supplies. It comes last, so that a program's own takes precedence. */
export const FRAMEWORK_ENTRY_POINT = '__runref_framework_main';

export const ENTRY_POINTS = [...NARROW_ENTRY_POINTS, ...WIDE_ENTRY_POINTS, FRAMEWORK_ENTRY_POINT];

/** The link name of a program's own `_matherr`, which takes its label from the header's declaration. */
export const MATHERR_EXPORT = `${PROGRAM_CALL_PREFIX}_matherr`;
