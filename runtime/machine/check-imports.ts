/** What the checks that the toolchain inserts call when they fail. None of them returns. */
export const BAD_ACCESS = '__runref_bad_access';
export const STACK_OVERFLOW = '__runref_stack_overflow';
export const BAD_DIVISION = '__ubsan_handle_divrem_overflow_abort';
export const BAD_INDEX = '__ubsan_handle_out_of_bounds_abort';
export const BAD_COOKIE = '__stack_chk_fail';

export const FAULT_IMPORTS = [BAD_ACCESS, STACK_OVERFLOW, BAD_DIVISION, BAD_INDEX, BAD_COOKIE] as const;

/** Busy code calls this now and then, because WebKit cannot end a worker while it runs wasm. */
export const STOP_POINT = '__runref_stop_point';

/** Every import that inserted code calls. None of them waits. */
export const CHECK_IMPORTS = [...FAULT_IMPORTS, STOP_POINT];
