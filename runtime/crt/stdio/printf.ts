import type { Blocking } from '../../machine/thread';
import type { Declarations } from '../core/declare';
import { NULL_FORMAT, NULL_STREAM } from '../core/failed-checks';
import { EINVAL } from '../errno/codes';
import { fillBuffer } from './buffer-write';
import { convertsWideCharacters } from './characters';
import { declareFamily, PRINTF_DIALECTS, type FormatCall } from './format/declare-family';
import { CharacterOutput } from './format/output';
import type { PrintfDialect } from './format/parse-printf';
import { inDialect, print } from './format/print';
import { acceptsChars, file, stdoutOf, streamAt, withCallBuffer, withLock, writeChar, type Stream } from './stream';

function printToStream(call: FormatCall, dialect: PrintfDialect, stream: Stream): number | Blocking<number> {
  const { crt, chars, locale } = call;
  if (call.format === 0) return crt.invalid(NULL_FORMAT, EINVAL, -1);
  // Padding is spaces or zeros, which are one byte in every code page.
  const output = new CharacterOutput(
    crt,
    (unit) => writeChar(stream, chars, unit, locale),
    (unit, count) => (chars.size === 1 || convertsWideCharacters(stream) ? fillBuffer(stream, unit, count) : 0),
  );
  return withLock(stream, () =>
    withCallBuffer(stream, () => (acceptsChars(stream, chars) ? print(inDialect(call, dialect), output) : -1)),
  );
}

export const declarations: Declarations = PRINTF_DIALECTS.map(({ dialect, prefix, suffix }) => [
  declareFamily({
    names: [`${prefix}printf${suffix}`, `${prefix}wprintf${suffix}`, `_tprintf${suffix}`],
    params: () => ({}),
    body: (call) => printToStream(call, dialect, stdoutOf(call.crt)),
  }),
  declareFamily({
    names: [`${prefix}fprintf${suffix}`, `${prefix}fwprintf${suffix}`, `_ftprintf${suffix}`],
    params: () => ({ stream: file }),
    body(call, { stream }) {
      if (stream === 0) return call.crt.invalid(NULL_STREAM, EINVAL, -1);
      return printToStream(call, dialect, streamAt(call.crt, stream));
    },
  }),
]);
