import { narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, declareGenericText } from '../../calls/declare';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { crash } from '../../machine/faults';
import { resetString } from '../corecrt/secure-buffer';
import { EINVAL, ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { withPosixName } from '../io/variants';
import { int64, layoutOf, uint64, type IntegerType } from './integer-types';

interface Numeral {
  sign: '' | '-';
  magnitude: bigint;
  radix: bigint;
}

const TOO_SMALL = 'size is too small for the digits and the terminator';

/** Only base 10 has a sign: any other shows the two's complement. */
function numeralOf(type: IntegerType, value: number | bigint, radix: number): Numeral {
  const negative = radix === 10 && value < 0;
  const magnitude = negative ? -BigInt(value) : BigInt.asUintN(layoutOf(type).bits, BigInt(value));
  return { sign: negative ? '-' : '', magnitude, radix: BigInt(radix >>> 0) };
}

/** Past `z`, a radix above 36 simply goes on through the character set. */
function digitsOf(magnitude: bigint, radix: bigint): string[] {
  const last = Number(magnitude % radix);
  const leading = magnitude >= radix ? digitsOf(magnitude / radix, radix) : [];
  return [...leading, last < 10 ? String(last) : String.fromCharCode(0x61 + last - 10)];
}

function writeUnchecked(crt: Crt, chars: Chars, buffer: number, { sign, magnitude, radix }: Numeral): void {
  if (radix === 0n) throw crash({ kind: 'divide-by-zero', title: 'Integer division by zero', detail: 'radix is 0.' });
  // Base 1 never uses the value up: zeros are written until memory ends.
  if (radix === 1n && magnitude > 0n) for (let index = 0; ; index++) chars.set(crt.memory, buffer, index, 0x30);
  chars.writeString(crt.memory, buffer, sign + digitsOf(magnitude, radix).join(''));
}

/** A buffer that proves too small is left holding the lowest digits, backward, behind a terminator. */
function writeChecked(crt: Crt, chars: Chars, buffer: number, size: number, numeral: Numeral): number {
  const digits = digitsOf(numeral.magnitude, numeral.radix);
  if (numeral.sign.length + digits.length < size) {
    chars.writeString(crt.memory, buffer, numeral.sign + digits.join(''));
    return 0;
  }
  chars.writeUnits(crt.memory, buffer, `\0${(numeral.sign + digits.reverse().join('')).slice(1, size)}`);
  return crt.invalidCode(TOO_SMALL, ERANGE);
}

type Names = [name: string, secureName: string];

function converters([name, secureName]: Names, type: IntegerType, chars: Chars): Declarations {
  const headers = chars.headers('stdlib.h');
  const plain = declareFunction({
    name,
    headers,
    returns: c.string(chars),
    params: { value: type, buffer: c.outString(chars), radix: c.int },
    body(crt, { value, buffer, radix }) {
      writeUnchecked(crt, chars, buffer, numeralOf(type, value, radix));
      return buffer;
    },
  });
  const secure = declareFunction({
    name: secureName,
    headers,
    returns: errnoT,
    params: { value: type, buffer: c.outString(chars, 'size'), size: c.size, radix: c.int },
    arrayOverload: layoutOf(type).bits === 32 ? 'buffer' : undefined,
    body(crt, { value, buffer, size, radix }) {
      if (buffer === 0) return crt.invalidCode('buffer is null', EINVAL);
      if (size === 0) return crt.invalidCode('size is 0', EINVAL);
      resetString(crt, chars, buffer, size);
      const numeral = numeralOf(type, value, radix);
      if (size <= numeral.sign.length + 1) return crt.invalidCode(TOO_SMALL, ERANGE);
      if (radix < 2 || radix > 36) return crt.invalidCode('radix is not from 2 to 36', EINVAL);
      return writeChecked(crt, chars, buffer, size, numeral);
    },
  });
  return [plain, secure];
}

/** The buffer sizes, such as `_MAX_ITOSTR_BASE10_COUNT`, that any value of the type fits in. */
function bufferCounts(label: string, type: IntegerType): Record<string, number> {
  const { bits, signed } = layoutOf(type);
  const longest = (radix: number): bigint =>
    signed && radix === 10 ? -(1n << BigInt(bits - 1)) : (1n << BigInt(bits)) - 1n;
  return Object.fromEntries(
    [2, 8, 10, 16].map((radix) => [`_MAX_${label}TOSTR_BASE${radix}_COUNT`, longest(radix).toString(radix).length + 1]),
  );
}

function family(
  type: IntegerType,
  label: string,
  names: { narrow: Names; wide: Names; generic: Names; posix?: string },
): Declarations {
  const narrowForms = converters(names.narrow, type, narrow);
  return [
    names.posix ? withPosixName(names.posix, narrowForms) : narrowForms,
    converters(names.wide, type, wide),
    ([0, 1] as const).map((form) =>
      declareGenericText(names.generic[form], { narrow: names.narrow[form], wide: names.wide[form] }),
    ),
    declareConstants(wide.headers('stdlib.h'), bufferCounts(label, type)),
  ];
}

export const declarations: Declarations = [
  family(c.int, 'I', {
    narrow: ['_itoa', '_itoa_s'],
    wide: ['_itow', '_itow_s'],
    generic: ['_itot', '_itot_s'],
    posix: 'itoa',
  }),
  family(c.long, 'L', {
    narrow: ['_ltoa', '_ltoa_s'],
    wide: ['_ltow', '_ltow_s'],
    generic: ['_ltot', '_ltot_s'],
    posix: 'ltoa',
  }),
  family(c.ulong, 'UL', {
    narrow: ['_ultoa', '_ultoa_s'],
    wide: ['_ultow', '_ultow_s'],
    generic: ['_ultot', '_ultot_s'],
    posix: 'ultoa',
  }),
  family(int64, 'I64', {
    narrow: ['_i64toa', '_i64toa_s'],
    wide: ['_i64tow', '_i64tow_s'],
    generic: ['_i64tot', '_i64tot_s'],
  }),
  family(uint64, 'U64', {
    narrow: ['_ui64toa', '_ui64toa_s'],
    wide: ['_ui64tow', '_ui64tow_s'],
    generic: ['_ui64tot', '_ui64tot_s'],
  }),
];
