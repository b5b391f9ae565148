import type { Blocking } from '../../machine/thread';
import type { Declarations } from '../core/declare';
import * as c from '../core/types';
import { EINVAL } from '../errno/codes';
import { declareFamily, type FormatCall, type Variant } from './format/declare-family';
import { Input, stringInput } from './scan/input';
import { scan } from './scan/scan';
import { acceptsChars, EOF, file, readChar, stdinOf, streamAt, unreadChar, withLock, type Stream } from './stream';

function scanStream(call: FormatCall, secure: boolean, stream: Stream): number | Blocking<number> {
  const { crt, chars } = call;
  if (call.format === 0) return crt.invalid('format is null', EINVAL, EOF);
  const input = new Input(
    () => readChar(stream, chars),
    (unit) => unreadChar(stream, chars, unit),
  );
  return withLock(stream, () => (acceptsChars(stream, chars) ? scan(call, input, secure) : EOF));
}

function scanString(call: FormatCall, secure: boolean, string: number, count?: number): number {
  const { crt, chars } = call;
  if (string === 0) return crt.invalid('string is null', EINVAL, EOF);
  if (call.format === 0) return crt.invalid('format is null', EINVAL, EOF);
  return scan(call, stringInput(crt.memory, chars, string, count), secure);
}

/** Microsoft documents no function that takes both a `va_list` and a locale. */
const has = ({ takesList, takesLocale }: Variant): boolean => !(takesList && takesLocale);

export const declarations: Declarations = ['', '_s'].map((suffix) => {
  const secure = suffix === '_s';
  return [
    declareFamily({
      names: [`scanf${suffix}`, `wscanf${suffix}`, `_tscanf${suffix}`],
      has,
      params: () => ({}),
      body: (call) => scanStream(call, secure, stdinOf(call.crt)),
    }),
    declareFamily({
      names: [`fscanf${suffix}`, `fwscanf${suffix}`, `_ftscanf${suffix}`],
      has,
      params: () => ({ stream: file }),
      body(call, { stream }) {
        if (stream === 0) return call.crt.invalid('stream is null', EINVAL, EOF);
        return scanStream(call, secure, streamAt(call.crt, stream));
      },
    }),
    declareFamily({
      names: [`sscanf${suffix}`, `swscanf${suffix}`, `_stscanf${suffix}`],
      has,
      params: (chars) => ({ string: c.inString(chars) }),
      body: (call, { string }) => scanString(call, secure, string),
    }),
    declareFamily({
      names: [`_snscanf${suffix}`, `_snwscanf${suffix}`, `_sntscanf${suffix}`],
      has: ({ takesList }) => !takesList,
      params: (chars) => ({ string: c.inString(chars, 'count'), count: c.size }),
      body: (call, { string, count }) => scanString(call, secure, string, count),
    }),
  ];
});
