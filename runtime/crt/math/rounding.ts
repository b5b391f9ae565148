import type { CType } from '../../calls/c-type';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareMacro, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { FE_INEXACT, FE_INVALID, roundingMode } from '../fenv/environment';
import { roundHalfAway, roundToWhole } from './exact-arithmetic';
import { exactly, type Outcome } from './exact-rounding';
import { CLASSIC, declareFamily, type Family } from './family';
import { powerOfTwo } from './kernels/bits';
import { report } from './matherr';
import { eachPrecision } from './precision';

function rint(x: number, crt: Crt): Outcome {
  const value = roundToWhole(x, roundingMode(crt));
  return { value, exceptions: Object.is(value, x) ? 0 : FE_INEXACT };
}

interface IntegerResult {
  returns: CType<number | bigint>;
  limit: number;
  convert: (value: number) => number | bigint;
}

const LONG: IntegerResult = { returns: c.long, limit: powerOfTwo(31), convert: (value) => value | 0 };
const LONG_LONG: IntegerResult = { returns: c.longLong, limit: powerOfTwo(63), convert: BigInt };

/** The `long` and `long long` forms, which give 0 for what does not fit. */
function declareToInteger(
  { names, ...reporting }: Pick<Family, 'names' | 'matherr'>,
  { returns, limit, convert }: IntegerResult,
  toWhole: (x: number, crt: Crt) => Outcome,
): Declarations {
  const fits = (value: number): boolean => value >= -limit && value < limit;
  return eachPrecision(names, (name, { type }) =>
    declareFunction({
      name,
      headers: ['math.h'],
      returns,
      params: { x: type },
      body(crt, { x }) {
        const rounded = toWhole(x, crt);
        const outcome = fits(rounded.value) ? rounded : { value: 0, exceptions: FE_INVALID };
        const value = report(crt, { ...reporting, name }, outcome, x);
        return convert(fits(value) ? Math.trunc(value) : 0);
      },
    }),
  );
}

const round = (x: number): Outcome => exactly(roundHalfAway(x));

export const declarations: Declarations = [
  declareFamily({ names: ['floor', 'floorf', 'floorl'], ...CLASSIC }, (x) => exactly(Math.floor(x))),
  declareFamily({ names: ['ceil', 'ceilf', 'ceill'], ...CLASSIC }, (x) => exactly(Math.ceil(x))),
  declareFamily({ names: ['trunc', 'truncf', 'truncl'] }, (x) => exactly(Math.trunc(x))),
  declareFamily({ names: ['round', 'roundf', 'roundl'], matherr: true, rejectsNaN: true }, round),
  declareFamily({ names: ['nearbyint', 'nearbyintf', 'nearbyintl'] }, (x, _y, _z, { crt }) =>
    exactly(rint(x, crt).value),
  ),
  declareFamily({ names: ['rint', 'rintf', 'rintl'] }, (x, _y, _z, { crt }) => rint(x, crt)),
  // libc++'s overloads call these builtins, which become a wasm instruction that knows only one rounding mode.
  Object.entries({
    __builtin_rintf: 'rintf',
    __builtin_rintl: 'rintl',
    __builtin_nearbyintf: 'nearbyintf',
    __builtin_nearbyintl: 'nearbyintl',
  }).map(([name, target]) => declareMacro({ name, headers: ['math.h'], definition: `#define ${name} ${target}` })),
  declareToInteger({ names: ['lrint', 'lrintf', 'lrintl'] }, LONG, rint),
  declareToInteger({ names: ['llrint', 'llrintf', 'llrintl'] }, LONG_LONG, rint),
  declareToInteger({ names: ['lround', 'lroundf', 'lroundl'], matherr: true }, LONG, round),
  declareToInteger({ names: ['llround', 'llroundf', 'llroundl'], matherr: true }, LONG_LONG, round),
];
