/** What the checks that the toolchain inserts call when they fail. None of them returns. */
export const BAD_ACCESS = '__runref_bad_access';
export const STACK_OVERFLOW = '__runref_stack_overflow';
export const BAD_DIVISION = '__ubsan_handle_divrem_overflow_abort';
export const BAD_INDEX = '__ubsan_handle_out_of_bounds_abort';
export const BAD_COOKIE = '__stack_chk_fail';

export const CHECK_IMPORTS = [BAD_ACCESS, STACK_OVERFLOW, BAD_DIVISION, BAD_INDEX, BAD_COOKIE] as const;
