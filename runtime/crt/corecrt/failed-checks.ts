import type { FailedCheck } from '../../calls/crt';

const reportedAs =
  (expression: string) =>
  (reason: string): FailedCheck => ({ reason, expression });

/** A check in one of Microsoft's inline functions, which gives no assertion or details even in a debug build. */
export const checkedInHeader = (reason: string): FailedCheck => ({ reason, expression: null });

export const stringTooLong = reportedAs('(L"Buffer is too small" && 0)');
export const unterminated = reportedAs('(L"String is not null terminated" && 0)');
export const formattedTextTooLong = reportedAs('("Buffer too small", 0)');
export const NULL_FORMAT = reportedAs('format != nullptr')('format is null');
export const NULL_STREAM = reportedAs('stream != nullptr')('stream is null');
