import type { Declarations } from '../../calls/declare';
import type { Blocking } from '../../machine/thread';
import { NULL_FORMAT, NULL_STREAM } from '../corecrt/failed-checks';
import { EINVAL } from '../errno/codes';
import { fillBuffer } from './buffer-write';
import { convertsWideCharacters } from './characters';
import { declareFamily, type FormatCall, type FormatFunction } from './format/declare-family';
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

function stdoutPrinter(dialect: PrintfDialect): FormatFunction<Record<string, never>> {
  return { params: () => ({}), body: (call) => printToStream(call, dialect, stdoutOf(call.crt)) };
}

function streamPrinter(dialect: PrintfDialect): FormatFunction<{ stream: typeof file }> {
  return {
    params: () => ({ stream: file }),
    body(call, { stream }) {
      if (stream === 0) return call.crt.invalid(NULL_STREAM, EINVAL, -1);
      return printToStream(call, dialect, streamAt(call.crt, stream));
    },
  };
}

export const declarations: Declarations = [
  declareFamily(stdoutPrinter('standard'), {
    plain: ['printf', 'wprintf', '_tprintf'],
    locale: ['_printf_l', '_wprintf_l', '_tprintf_l'],
    list: ['vprintf', 'vwprintf', '_vtprintf'],
    listAndLocale: ['_vprintf_l', '_vwprintf_l', '_vtprintf_l'],
  }),
  declareFamily(streamPrinter('standard'), {
    plain: ['fprintf', 'fwprintf', '_ftprintf'],
    locale: ['_fprintf_l', '_fwprintf_l', '_ftprintf_l'],
    list: ['vfprintf', 'vfwprintf', '_vftprintf'],
    listAndLocale: ['_vfprintf_l', '_vfwprintf_l', '_vftprintf_l'],
  }),
  declareFamily(stdoutPrinter('secure'), {
    plain: ['printf_s', 'wprintf_s', '_tprintf_s'],
    locale: ['_printf_s_l', '_wprintf_s_l', '_tprintf_s_l'],
    list: ['vprintf_s', 'vwprintf_s', '_vtprintf_s'],
    listAndLocale: ['_vprintf_s_l', '_vwprintf_s_l', '_vtprintf_s_l'],
  }),
  declareFamily(streamPrinter('secure'), {
    plain: ['fprintf_s', 'fwprintf_s', '_ftprintf_s'],
    locale: ['_fprintf_s_l', '_fwprintf_s_l', '_ftprintf_s_l'],
    list: ['vfprintf_s', 'vfwprintf_s', '_vftprintf_s'],
    listAndLocale: ['_vfprintf_s_l', '_vfwprintf_s_l', '_vftprintf_s_l'],
  }),
  declareFamily(stdoutPrinter('positional'), {
    plain: ['_printf_p', '_wprintf_p', '_tprintf_p'],
    locale: ['_printf_p_l', '_wprintf_p_l', '_tprintf_p_l'],
    list: ['_vprintf_p', '_vwprintf_p', '_vtprintf_p'],
    listAndLocale: ['_vprintf_p_l', '_vwprintf_p_l', '_vtprintf_p_l'],
  }),
  declareFamily(streamPrinter('positional'), {
    plain: ['_fprintf_p', '_fwprintf_p', '_ftprintf_p'],
    locale: ['_fprintf_p_l', '_fwprintf_p_l', '_ftprintf_p_l'],
    list: ['_vfprintf_p', '_vfwprintf_p', '_vftprintf_p'],
    listAndLocale: ['_vfprintf_p_l', '_vfwprintf_p_l', '_vftprintf_p_l'],
  }),
];
