import type { Crt } from '../../calls/crt';
import { threadState } from '../../calls/state';

export const FE_TONEAREST = 0;
export const FE_DOWNWARD = 0x100;
export const FE_UPWARD = 0x200;
export const FE_TOWARDZERO = 0x300;
export const ROUNDING_MODES = { FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO };

export const FE_INEXACT = 0x01;
export const FE_UNDERFLOW = 0x02;
export const FE_OVERFLOW = 0x04;
export const FE_DIVBYZERO = 0x08;
export const FE_INVALID = 0x10;
export const FE_ALL_EXCEPT = 0x1f;
export const EXCEPTIONS = { FE_INEXACT, FE_UNDERFLOW, FE_OVERFLOW, FE_DIVBYZERO, FE_INVALID };

/** What the processor keeps for each thread. Only library calls read or change it. */
export const floatEnvironment = threadState(() => ({ rounding: FE_TONEAREST, raised: 0 }));

/** One of the `FE_` rounding modes. */
export function roundingMode(crt: Crt): number {
  return floatEnvironment(crt).rounding;
}

export function raiseExceptions(crt: Crt, exceptions: number): void {
  floatEnvironment(crt).raised |= exceptions;
}
