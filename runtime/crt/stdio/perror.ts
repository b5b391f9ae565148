import { bytesOfString, narrow, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, type Declaration, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EBADF, EILSEQ, errnoMessage } from '../errno/codes';
import { descriptorAt } from '../io/descriptors';
import { declareWidths } from '../io/variants';
import { write } from '../io/write';
import { localeOf } from '../locale/current';

const STDERR_FD = 2;

/** Goes straight to the descriptor, a piece at a time, past any buffer that `stderr` has. */
function printError(crt: Crt, prefix: string): void {
  const descriptor = descriptorAt(crt, STDERR_FD);
  if (!descriptor) {
    crt.invalid('file descriptor 2 is not open', EBADF, undefined);
    return;
  }
  const pieces = [...(prefix === '' ? [] : [prefix, ': ']), errnoMessage(crt.errno), '\n'];
  for (const piece of pieces) write(crt, descriptor, bytesOfString(piece));
}

function errorPrinter(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h', 'stdlib.h'),
    returns: c.nothing,
    params: { prefix: c.inString(chars) },
    body(crt, { prefix }) {
      const text = prefix === 0 ? '' : chars.readString(crt.memory, prefix);
      const bytes = chars === narrow ? text : localeOf(crt).codePage.encode(text);
      if (bytes === undefined) crt.errno = EILSEQ;
      else printError(crt, bytes);
    },
  });
}

export const declarations: Declarations = declareWidths(['perror', '_wperror', '_tperror'], errorPrinter);
