import { declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { roundingMode } from '../fenv/environment';
import { checked, fusedMultiplyAdd, nearestRemainder, nextToward, roundedRoot } from './exact-arithmetic';
import { exactly } from './exact-rounding';
import { CLASSIC, declareFamily, withOlderNames, type Evaluate } from './family';
import { report } from './matherr';
import { eachPrecision } from './precision';

const params = ['x', 'y'];

/** A NaN stands for missing data, so the other argument wins. */
function extreme(pick: (x: number, y: number) => number): Evaluate {
  return (x, y) => exactly(Number.isNaN(x) ? y : Number.isNaN(y) ? x : pick(x, y));
}

const next: Evaluate = (x, y, _, { format }) => nextToward(x, y, format);

export const declarations: Declarations = [
  declareFamily({ names: ['sqrt', 'sqrtf', 'sqrtl'], ...CLASSIC }, (x, _y, _z, { crt }) =>
    roundedRoot(x, roundingMode(crt)),
  ),
  declareFamily(
    { names: ['fma', 'fmaf', 'fmal'], matherr: true, params: ['x', 'y', 'z'] },
    (x, y, z, { crt, format }) => fusedMultiplyAdd(x, y, z, format, roundingMode(crt)),
  ),
  declareFamily({ names: ['fdim', 'fdimf', 'fdiml'], matherr: true, params }, (x, y, _, { crt, format }) =>
    x <= y ? exactly(0) : fusedMultiplyAdd(x, 1, -y, format, roundingMode(crt)),
  ),
  declareFamily({ names: ['fmax', 'fmaxf', 'fmaxl'], params }, extreme(Math.max)),
  declareFamily({ names: ['fmin', 'fminf', 'fminl'], params }, extreme(Math.min)),
  declareFamily({ names: ['fmod', 'fmodf', 'fmodl'], ...CLASSIC, rejectsNaN: false, params }, (x, y) =>
    checked(x % y, x, y),
  ),
  declareFamily({ names: ['remainder', 'remainderf', 'remainderl'], params }, nearestRemainder),
  eachPrecision(['remquo', 'remquof', 'remquol'], (name, { type }) =>
    declareFunction({
      name,
      headers: ['math.h'],
      returns: type,
      params: { x: type, y: type, quotient: c.outRef(c.int) },
      body(crt, { x, y, quotient }) {
        const outcome = nearestRemainder(x, y);
        crt.memory.set32(quotient, outcome.quotient);
        return report(crt, { name: 'remquo' }, outcome, x, y);
      },
    }),
  ),
  withOlderNames(
    ['_nextafter', '_nextafterf'],
    declareFamily({ names: ['nextafter', 'nextafterf', 'nextafterl'], params }, next),
  ),
  declareFamily({ names: ['nexttoward', 'nexttowardf', 'nexttowardl'], params: ['x', ['y', c.longDouble]] }, next),
];
