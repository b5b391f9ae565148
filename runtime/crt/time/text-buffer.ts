import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { resetString } from '../corecrt/secure-buffer';
import { EINVAL } from '../errno/codes';

export interface TextBuffer {
  buffer: number;
  size: number;
}

/** Checks and empties the buffer for a text of fixed size. Gives 0, or the error code after the handler has run. */
export function prepareBuffer(
  crt: Crt,
  chars: Chars,
  { buffer, size }: TextBuffer,
  needed: number,
  tooSmallCode: number,
): number {
  if (buffer === 0) return crt.invalidCode('buffer is null', EINVAL);
  if (size === 0) return crt.invalidCode('size is 0', EINVAL);
  resetString(crt, chars, buffer, size);
  return size < needed ? crt.invalidCode(`size is less than ${needed}`, tooSmallCode) : 0;
}

export function twoDigits(separator: string, ...values: number[]): string {
  return values.map((value) => String(value).padStart(2, '0')).join(separator);
}
