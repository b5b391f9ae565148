import type { CType } from '../../calls/c-type';
import type { Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import type { Blocking } from '../../machine/thread';
import { EINVAL } from '../errno/codes';
import { declareFamily, type FormatCall, type FormatFunction } from './format/declare-family';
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

interface Dialect {
  secure: boolean;
}

function stdinScanner({ secure }: Dialect): FormatFunction<Record<string, never>> {
  return { params: () => ({}), body: (call) => scanStream(call, secure, stdinOf(call.crt)) };
}

function streamScanner({ secure }: Dialect): FormatFunction<{ stream: typeof file }> {
  return {
    params: () => ({ stream: file }),
    body(call, { stream }) {
      if (stream === 0) return call.crt.invalid('stream is null', EINVAL, EOF);
      return scanStream(call, secure, streamAt(call.crt, stream));
    },
  };
}

function stringScanner({ secure }: Dialect): FormatFunction<{ string: CType<number> }> {
  return {
    params: (chars) => ({ string: c.inString(chars) }),
    body: (call, { string }) => scanString(call, secure, string),
  };
}

function countedScanner({ secure }: Dialect): FormatFunction<{ string: CType<number>; count: CType<number> }> {
  return {
    params: (chars) => ({ string: c.inString(chars, 'count'), count: c.size }),
    body: (call, { string, count }) => scanString(call, secure, string, count),
  };
}

// Microsoft documents no function that takes both a `va_list` and a locale.
export const declarations: Declarations = [
  declareFamily(stdinScanner({ secure: false }), {
    plain: ['scanf', 'wscanf', '_tscanf'],
    locale: ['_scanf_l', '_wscanf_l', '_tscanf_l'],
    list: ['vscanf', 'vwscanf', '_vtscanf'],
  }),
  declareFamily(streamScanner({ secure: false }), {
    plain: ['fscanf', 'fwscanf', '_ftscanf'],
    locale: ['_fscanf_l', '_fwscanf_l', '_ftscanf_l'],
    list: ['vfscanf', 'vfwscanf', '_vftscanf'],
  }),
  declareFamily(stringScanner({ secure: false }), {
    plain: ['sscanf', 'swscanf', '_stscanf'],
    locale: ['_sscanf_l', '_swscanf_l', '_stscanf_l'],
    list: ['vsscanf', 'vswscanf', '_vstscanf'],
  }),
  declareFamily(countedScanner({ secure: false }), {
    plain: ['_snscanf', '_snwscanf', '_sntscanf'],
    locale: ['_snscanf_l', '_snwscanf_l', '_sntscanf_l'],
  }),
  declareFamily(stdinScanner({ secure: true }), {
    plain: ['scanf_s', 'wscanf_s', '_tscanf_s'],
    locale: ['_scanf_s_l', '_wscanf_s_l', '_tscanf_s_l'],
    list: ['vscanf_s', 'vwscanf_s', '_vtscanf_s'],
  }),
  declareFamily(streamScanner({ secure: true }), {
    plain: ['fscanf_s', 'fwscanf_s', '_ftscanf_s'],
    locale: ['_fscanf_s_l', '_fwscanf_s_l', '_ftscanf_s_l'],
    list: ['vfscanf_s', 'vfwscanf_s', '_vftscanf_s'],
  }),
  declareFamily(stringScanner({ secure: true }), {
    plain: ['sscanf_s', 'swscanf_s', '_stscanf_s'],
    locale: ['_sscanf_s_l', '_swscanf_s_l', '_stscanf_s_l'],
    list: ['vsscanf_s', 'vswscanf_s', '_vstscanf_s'],
  }),
  declareFamily(countedScanner({ secure: true }), {
    plain: ['_snscanf_s', '_snwscanf_s', '_sntscanf_s'],
    locale: ['_snscanf_s_l', '_snwscanf_s_l', '_sntscanf_s_l'],
  }),
];
