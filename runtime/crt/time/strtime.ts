import { narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareGenericText, type Declarations } from '../../calls/declare';
import * as c from '../../calls/types';
import { ERANGE } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { BASE_YEAR, type Tm } from './calendar';
import { systemLocalTime } from './system-time';
import { prepareBuffer, twoDigits, type TextBuffer } from './text-buffer';

const TEXT_SIZE = 9;

function forms(name: string, secureName: string, chars: Chars, textOf: (now: Tm) => string): Declarations {
  const headers = chars.headers('time.h');
  function write(crt: Crt, target: TextBuffer): number {
    const error = prepareBuffer(crt, chars, target, TEXT_SIZE, ERANGE);
    if (error !== 0) return error;
    chars.writeString(crt.memory, target.buffer, textOf(systemLocalTime(crt, crt.system.clock.read())));
    return 0;
  }
  return [
    declareFunction({
      name,
      headers,
      returns: c.string(chars),
      params: { buffer: c.outString(chars) },
      body: (crt, { buffer }) => (write(crt, { buffer, size: TEXT_SIZE }) === 0 ? buffer : 0),
    }),
    declareFunction({
      name: secureName,
      headers,
      returns: errnoT,
      params: { buffer: c.outString(chars, 'size'), size: c.size },
      arrayOverload: 'buffer',
      body: write,
    }),
  ];
}

const timeText = (now: Tm): string => twoDigits(':', now.tm_hour, now.tm_min, now.tm_sec);
const dateText = (now: Tm): string => twoDigits('/', now.tm_mon + 1, now.tm_mday, (now.tm_year + BASE_YEAR) % 100);

export const declarations: Declarations = [
  forms('_strtime', '_strtime_s', narrow, timeText),
  forms('_wstrtime', '_wstrtime_s', wide, timeText),
  declareGenericText('_tstrtime', { narrow: '_strtime', wide: '_wstrtime' }),
  declareGenericText('_tstrtime_s', { narrow: '_strtime_s', wide: '_wstrtime_s' }),
  forms('_strdate', '_strdate_s', narrow, dateText),
  forms('_wstrdate', '_wstrdate_s', wide, dateText),
  declareGenericText('_tstrdate', { narrow: '_strdate', wide: '_wstrdate' }),
  declareGenericText('_tstrdate_s', { narrow: '_strdate_s', wide: '_wstrdate_s' }),
];
