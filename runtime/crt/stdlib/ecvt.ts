import { narrow } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareAlias, declareConstants, declareFunction, type Declarations } from '../../calls/declare';
import { threadState } from '../../calls/state';
import * as c from '../../calls/types';
import { resetString } from '../corecrt/secure-buffer';
import { EINVAL, ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { nullAmong } from '../string/family';
import { CVTBUFSIZE, decimalDigits, roundDigits } from './decimal-digits';

const headers = ['stdlib.h'];
/** For a carry and the terminator. */
const SPARE_BYTES = 2;

const sharedBuffer = threadState((crt) => crt.heap.allocateInternal(CVTBUFSIZE));

interface Request {
  buffer: number;
  size: number;
  value: bigint;
  count: number;
  point: number;
  sign: number;
}

/** @param maxDigits A longer request is shortened to this, where it would otherwise fail. */
function writeDigits(crt: Crt, countsPlaces: boolean, request: Request, maxDigits = Infinity): number {
  const { memory } = crt;
  const { buffer, size, value, count, point, sign } = request;
  if (buffer === 0) return crt.invalidCode('buffer is null', EINVAL);
  if (size === 0) return crt.invalidCode('size is 0', EINVAL);
  resetString(crt, narrow, buffer, size);
  const missing = nullAmong({ point, sign });
  if (missing) return crt.invalidCode(missing, EINVAL);

  const exact = decimalDigits(value);
  const wanted = Math.min(countsPlaces ? exact.point + count : count, maxDigits);
  const length = Math.max(wanted, 0);
  if (length + SPARE_BYTES > size) {
    const error = crt.invalidCode('size is less than the number of digits plus 2', ERANGE);
    if (!countsPlaces && size >= SPARE_BYTES) memory.set8(buffer + size - SPARE_BYTES, 0);
    return error;
  }
  // This also faults on a buffer that is not there, before a huge count can build a huge string.
  memory.fill(buffer, length + SPARE_BYTES, 0);
  const rounded = roundDigits(exact, wanted);
  narrow.writeUnits(memory, buffer, countsPlaces ? rounded.digits : rounded.digits.slice(0, length));
  memory.set32(sign, Number(rounded.negative));
  memory.set32(point, rounded.point);
  return 0;
}

function converters([name, secureName, posixName]: [string, string, string], countsPlaces: boolean): Declarations {
  const params = { value: c.doubleBits, count: c.int, point: c.outRef(c.int), sign: c.outRef(c.int) };
  const plain = declareFunction({
    name,
    headers,
    returns: c.string(narrow),
    params,
    body(crt, args) {
      const request = { ...args, buffer: sharedBuffer(crt), size: CVTBUFSIZE };
      return writeDigits(crt, countsPlaces, request, CVTBUFSIZE - SPARE_BYTES) === 0 ? request.buffer : 0;
    },
  });
  const secure = declareFunction({
    name: secureName,
    headers,
    returns: errnoT,
    params: { buffer: c.outString(narrow, 'size'), size: c.size, ...params },
    arrayOverload: 'buffer',
    body: (crt, request) => writeDigits(crt, countsPlaces, request),
  });
  return [plain, secure, declareAlias(plain, posixName)];
}

export const declarations: Declarations = [
  declareConstants(headers, { _CVTBUFSIZE: CVTBUFSIZE }),
  converters(['_ecvt', '_ecvt_s', 'ecvt'], false),
  converters(['_fcvt', '_fcvt_s', 'fcvt'], true),
];
