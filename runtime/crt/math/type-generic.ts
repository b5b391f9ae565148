import { declareIncludes, declareMacro, type Declarations } from '../../calls/declare';

/** By parameter list. The floating-point arguments that choose the form are x, y and z. */
const MACROS = {
  x: `acos acosh asin asinh atan atanh cbrt ceil cos erf erfc exp exp2 expm1 fabs floor ilogb lgamma llrint llround log
      log10 log1p log2 logb lrint lround nearbyint rint round sin sqrt tan tgamma trunc`,
  'x, y': 'atan2 copysign fdim fmax fmin fmod hypot nextafter pow remainder',
  'x, y, z': 'fma',
  'x, other': 'frexp ldexp nexttoward scalbln scalbn',
  'x, y, other': 'remquo',
};

/** A zero of the argument's floating type, or a double for an integer. The sum of these has the type that wins. */
const TYPE_OF = '#define __tgmath_zero(x) _Generic((x), float: 0.0F, long double: 0.0L, default: 0.0)';

function defineGeneric(name: string, parameters: string): string {
  const chooser = (parameters.match(/[xyz]/g) ?? []).map((parameter) => `__tgmath_zero(${parameter})`).join(' + ');
  const forms = `float: ${name}f, long double: ${name}l, default: ${name}`;
  return `#define ${name}(${parameters}) _Generic(${chooser}, ${forms})(${parameters})`;
}

const definitions = Object.entries(MACROS).flatMap(([parameters, names]) =>
  names.split(/\s+/).map((name) => defineGeneric(name, parameters)),
);

export const declarations: Declarations = [
  declareIncludes('tgmath.h', ['math.h']),
  declareMacro({
    name: '_TGMATH',
    headers: ['tgmath.h'],
    definition: ['#define _TGMATH', '#ifndef __cplusplus', TYPE_OF, ...definitions, '#endif'].join('\n'),
  }),
];
