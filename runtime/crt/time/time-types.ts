import { load, store, type CType } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import { declareStruct, type Declarations, type FunctionDeclaration, type FunctionOptions } from '../../calls/declare';
import * as c from '../../calls/types';

export const tmType = c.struct('struct tm', {
  tm_sec: c.int,
  tm_min: c.int,
  tm_hour: c.int,
  tm_mday: c.int,
  tm_mon: c.int,
  tm_year: c.int,
  tm_wday: c.int,
  tm_yday: c.int,
  tm_isdst: c.int,
});

/** One of the two widths of `time_t`. Times are numbers: one too large to be exact is far out of range anyway. */
export class TimeWidth {
  /** @param latest The last time that has a local time. */
  constructor(
    readonly bits: 32 | 64,
    readonly latest: number,
    readonly type: CType<number | bigint>,
  ) {}

  spelled(spelling: string): TimeWidth {
    return new TimeWidth(this.bits, this.latest, c.named(spelling, this.type));
  }

  /** What is left of `seconds` in a variable of this width. */
  wrap(seconds: number): number {
    return this.bits === 32 ? seconds | 0 : seconds;
  }

  /** As a function returns it, or a struct field takes it. */
  value(seconds: number): number | bigint {
    return this.bits === 32 ? seconds | 0 : BigInt(seconds);
  }

  read(crt: Crt, address: number): number {
    return Number(load(crt.memory, this.type, address));
  }

  write(crt: Crt, address: number, seconds: number): void {
    store(crt.memory, this.type, address, this.value(seconds));
  }
}

/** Through 2038-01-18 23:59:59 UTC. */
export const time32 = new TimeWidth(32, 0x7fffd27f, c.named('__time32_t', c.long));
/** Through 3001-01-19 07:59:59 UTC. */
export const time64 = new TimeWidth(64, 0x793582aff, c.named('__time64_t', c.longLong));

export type TimeFunctionNaming = Pick<FunctionOptions, 'name' | 'when' | 'symbol'>;
type DeclareForWidth = (naming: TimeFunctionNaming, width: TimeWidth) => FunctionDeclaration | Declarations;

export type TimeNames = [name: string, name32: string, name64: string];

/** The function over `time_t`, whose width `_USE_32BIT_TIME_T` chooses. */
export function declareForTimeT(name: string, declare: DeclareForWidth): Declarations {
  return [
    declare({ name, when: '!defined(_USE_32BIT_TIME_T)' }, time64.spelled('time_t')),
    declare({ name, when: 'defined(_USE_32BIT_TIME_T)', symbol: `${name}.time32` }, time32.spelled('time_t')),
  ];
}

/** The function over `time_t`, and its forms with 32 and 64 in their names. */
export function declareForEachWidth([name, name32, name64]: TimeNames, declare: DeclareForWidth): Declarations {
  return [declareForTimeT(name, declare), declare({ name: name32 }, time32), declare({ name: name64 }, time64)];
}

export const declarations: Declarations = [declareStruct(['time.h', 'wchar.h'], tmType)];
