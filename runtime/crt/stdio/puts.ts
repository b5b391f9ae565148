import { narrow, type Chars } from '../../calls/chars';
import { declareFunction, type Declaration, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { declareWidths } from '../io/variants';
import { writeBlock } from './blocks';
import { acceptsChars, writeText } from './characters';
import { locked, withCallBuffer, withLock } from './stream-access';
import { EOF, WEOF, type Stream } from './stream-state';
import { file, stdoutOf } from './stream-table';
import { endOf, status } from './variants';

function writeString(stream: Stream, chars: Chars, string: number, ending: string): boolean {
  if (!acceptsChars(stream, chars)) return false;
  const { memory } = stream.crt;
  const length = chars.length(memory, string);
  return withCallBuffer(stream, () => {
    const written =
      chars === narrow
        ? writeBlock(stream, string, length)
        : writeText(stream, chars, chars.readUnits(memory, string, length));
    return written === length && writeText(stream, chars, ending) === ending.length;
  });
}

function stringWriter(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: status,
    params: { string: c.inString(chars), stream: file },
    body(crt, { string, stream }) {
      if (string === 0) return crt.invalid('string is null', EINVAL, EOF);
      return locked<number>(crt, stream, EOF, (target) => (writeString(target, chars, string, '') ? 0 : EOF));
    },
  });
}

function lineWriter(name: string, chars: Chars): Declaration {
  return declareFunction({
    name,
    headers: chars.headers('stdio.h'),
    returns: c.oneOf(c.int, { EOF, WEOF }),
    params: { string: c.inString(chars) },
    body(crt, { string }) {
      if (string === 0) return crt.invalid('string is null', EINVAL, endOf(chars));
      const stream = stdoutOf(crt);
      return withLock(stream, () => (writeString(stream, chars, string, '\n') ? 0 : endOf(chars)));
    },
  });
}

export const declarations: Declarations = [
  declareWidths(['fputs', 'fputws', '_fputts'], stringWriter),
  declareWidths(['puts', '_putws', '_putts'], lineWriter),
];
