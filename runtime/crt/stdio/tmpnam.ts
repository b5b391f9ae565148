import { narrow, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareConstants, declareFunction, type Declaration, type Declarations } from '../../calls/declare';
import { threadState } from '../../calls/state';
import * as c from '../../calls/types';
import { MAX_PATH } from '../../machine/files/paths';
import { fillUnused, INT_MAX } from '../corecrt/secure-buffer';
import { EINVAL, ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { pathUnits } from '../io/path-text';
import { declareWidths } from '../io/variants';
import { exists, nextTemporaryName } from './temporary-names';

function unusedName(crt: Crt, chars: Chars, letter: string): string {
  let name = nextTemporaryName(crt, letter);
  while (name !== undefined && exists(crt, name)) name = nextTemporaryName(crt, letter);
  return pathUnits(crt, chars, name ?? '');
}

function storeName(crt: Crt, chars: Chars, buffer: number, size: number, name: string): void {
  chars.writeString(crt.memory, buffer, name);
  fillUnused(crt, chars, buffer, size, name.length + 1);
}

function namer(name: string, chars: Chars): Declaration {
  const sharedBuffer = threadState((crt) => crt.heap.allocateInternal(MAX_PATH * chars.size));
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: c.string(chars),
    params: { buffer: c.outString(chars) },
    body(crt, { buffer }) {
      const target = buffer || sharedBuffer(crt);
      storeName(crt, chars, target, MAX_PATH, unusedName(crt, chars, chars === narrow ? 's' : 'v'));
      return target;
    },
  });
}

function secureNamer(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: errnoT,
    params: { buffer: c.outString(chars, 'size'), size: c.size },
    arrayOverload: 'buffer',
    body(crt, { buffer, size }) {
      if (buffer === 0) return crt.invalidCode('buffer is null', EINVAL);
      const path = unusedName(crt, chars, chars === narrow ? 'u' : 'x');
      if (path.length >= size) {
        if (size > 0) chars.set(crt.memory, buffer, 0, 0);
        return crt.fail(ERANGE, ERANGE);
      }
      storeName(crt, chars, buffer, size, path);
      return 0;
    },
  });
}

export const declarations: Declarations = [
  declareConstants(['stdio.h'], {
    L_tmpnam: MAX_PATH,
    L_tmpnam_s: MAX_PATH,
    TMP_MAX: INT_MAX,
    TMP_MAX_S: INT_MAX,
    _TMP_MAX_S: INT_MAX,
  }),
  declareWidths(['tmpnam', '_wtmpnam', '_ttmpnam'], namer),
  declareWidths(['tmpnam_s', '_wtmpnam_s', '_ttmpnam_s'], secureNamer),
];
