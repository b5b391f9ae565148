import type { CType } from '../../calls/c-type';
import * as c from '../../calls/types';

export type IntegerType = CType<number | bigint>;

export const int64 = c.named('__int64', c.longLong);
export const uint64 = c.named('unsigned __int64', c.ulongLong);

export function layoutOf({ shape }: IntegerType): { bits: 32 | 64; signed: boolean } {
  const isInteger = shape.kind === 'integer';
  return { bits: isInteger && shape.size === 8 ? 64 : 32, signed: isInteger && shape.signed };
}
