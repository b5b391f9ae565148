import { narrow, wide, type Chars } from '../../calls/chars';
import type { FailedCheck } from '../../calls/crt';
import { declareAlias, declareFunction, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { checkedInHeader } from '../corecrt/failed-checks';
import { EINVAL, ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { bufferDifference, findUnit } from './units';

/** How the `mem` and the `wmem` functions spell their parameters. */
function bufferTypes(chars: Chars) {
  const isWide = chars === wide;
  return {
    headers: isWide ? ['wchar.h'] : ['string.h', 'memory.h'],
    result: c.pointer(isWide ? 'wchar_t *' : 'void *'),
    unit: isWide ? c.wchar : c.character(c.int),
    input: (size: string) => (isWide ? c.inString(wide, size) : c.inBuffer(size)),
    output: (size: string) => (isWide ? c.outString(wide, size) : c.outBuffer(size)),
  };
}

/** Microsoft's `memcpy` shares its code with `memmove`, so it too survives an overlap. */
function copiers([name, secureName]: [string, string], verb: 'copy' | 'move', chars: Chars): Declarations {
  const { headers, result, input, output } = bufferTypes(chars);
  const check = (reason: string): FailedCheck => (chars === wide ? reason : checkedInHeader(reason));
  return [
    declareFunction({
      name,
      headers,
      returns: result,
      params: { destination: output('count'), source: input('count'), count: c.size },
      body({ memory }, { destination, source, count }) {
        memory.copy(destination, source, count * chars.size);
        return destination;
      },
    }),
    declareFunction({
      name: secureName,
      headers: chars === wide ? [...headers, 'string.h'] : headers,
      returns: errnoT,
      params: { destination: output('size'), size: c.size, source: input('count'), count: c.size },
      body(crt, { destination, size, source, count }) {
        if (count === 0) return 0;
        if (destination === 0) return crt.invalidCode(check('destination is null'), EINVAL);
        if (source !== 0 && count <= size) {
          crt.memory.copy(destination, source, count * chars.size);
          return 0;
        }
        if (verb === 'copy') crt.memory.fill(destination, size * chars.size, 0);
        return source === 0
          ? crt.invalidCode(check('source is null'), EINVAL)
          : crt.invalidCode(check('count is greater than size'), ERANGE);
      },
    }),
  ];
}

function bufferFunctions(chars: Chars, names: Record<'fill' | 'compare' | 'find', string>): Declarations {
  const { headers, result, unit, input, output } = bufferTypes(chars);
  return [
    declareFunction({
      name: names.fill,
      headers,
      returns: result,
      params: { destination: output('count'), value: unit, count: c.size },
      body({ memory }, { destination, value, count }) {
        if (chars === narrow) memory.fill(destination, count, value);
        else for (let index = 0; index < count; index++) chars.set(memory, destination, index, value);
        return destination;
      },
    }),
    declareFunction({
      name: names.compare,
      headers,
      returns: c.int,
      params: { left: input('count'), right: input('count'), count: c.size },
      body: ({ memory }, { left, right, count }) => Math.sign(bufferDifference(memory, chars, left, right, count)),
    }),
    declareFunction({
      name: names.find,
      headers,
      returns: result,
      params: { buffer: input('count'), value: unit, count: c.size },
      body: ({ memory }, { buffer, value, count }) => findUnit(memory, chars, buffer, value, count),
    }),
  ];
}

const copyUntil = declareFunction({
  name: '_memccpy',
  headers: ['memory.h', 'string.h'],
  returns: c.pointer(),
  params: { destination: c.outBuffer('count'), source: c.inBuffer('count'), stop: c.character(c.int), count: c.size },
  body({ memory }, { destination, source, stop, count }) {
    const found = findUnit(memory, narrow, source, stop, count);
    const length = found ? found - source + 1 : count;
    memory.copy(destination, source, length);
    return found ? destination + length : 0;
  },
});

export const declarations: Declarations = [
  copiers(['memcpy', 'memcpy_s'], 'copy', narrow),
  copiers(['memmove', 'memmove_s'], 'move', narrow),
  bufferFunctions(narrow, { fill: 'memset', compare: 'memcmp', find: 'memchr' }),
  copiers(['wmemcpy', 'wmemcpy_s'], 'copy', wide),
  copiers(['wmemmove', 'wmemmove_s'], 'move', wide),
  bufferFunctions(wide, { fill: 'wmemset', compare: 'wmemcmp', find: 'wmemchr' }),
  copyUntil,
  declareAlias(copyUntil, 'memccpy'),
];
