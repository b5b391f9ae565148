import { declareConstants, declareMacro, declareType, type Declarations } from '../../calls/declare';

export const FP_ILOGB0 = -0x80000000;
export const FP_ILOGBNAN = 0x7fffffff;

const headers = ['math.h'];

export const declarations: Declarations = [
  declareType({ name: 'float_t', headers, definition: 'typedef float float_t;' }),
  declareType({ name: 'double_t', headers, definition: 'typedef double double_t;' }),
  declareConstants(headers, {
    INFINITY: '(__builtin_inff())',
    NAN: '(__builtin_nanf(""))',
    HUGE_VAL: '((double)INFINITY)',
    HUGE_VALF: '((float)INFINITY)',
    HUGE_VALL: '((long double)INFINITY)',
    _HUGE: '((double)INFINITY)',
    FP_ILOGB0: '(-0x7fffffff - 1)',
    FP_ILOGBNAN: '0x7fffffff',
    MATH_ERRNO: 1,
    MATH_ERREXCEPT: 2,
    math_errhandling: '(MATH_ERRNO | MATH_ERREXCEPT)',
  }),
  declareConstants(['corecrt_math_defines.h'], {
    M_E: '2.71828182845904523536',
    M_LOG2E: '1.44269504088896340736',
    M_LOG10E: '0.434294481903251827651',
    M_LN2: '0.693147180559945309417',
    M_LN10: '2.30258509299404568402',
    M_PI: '3.14159265358979323846',
    M_PI_2: '1.57079632679489661923',
    M_PI_4: '0.785398163397448309616',
    M_1_PI: '0.318309886183790671538',
    M_2_PI: '0.636619772367581343076',
    M_2_SQRTPI: '1.12837916709551257390',
    M_SQRT2: '1.41421356237309504880',
    M_SQRT1_2: '0.707106781186547524401',
  }),
  declareMacro({
    name: '_USE_MATH_DEFINES',
    headers,
    definition: '#ifdef _USE_MATH_DEFINES\n#include <corecrt_math_defines.h>\n#endif',
    syntax: '#define _USE_MATH_DEFINES /* before the #include */',
    unguarded: true,
  }),
];
