import { load } from '../../calls/c-type';
import { narrow, wide, type Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { declareFunction, declareGenericText, type Declarations } from '../../calls/declare';
import { threadState } from '../../calls/state';
import * as c from '../../calls/types';
import { EINVAL } from '../errno/codes';
import { errnoT } from '../errno/errno-type';
import { localTime } from './broken-down';
import { BASE_YEAR, daysInMonth, type Tm } from './calendar';
import { fieldProblem } from './field-ranges';
import { prepareBuffer, twoDigits, type TextBuffer } from './text-buffer';
import { declareForEachWidth, tmType, type TimeNames, type TimeWidth } from './time-types';

const TEXT_SIZE = 26;
const DAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** `asctime` and `ctime` share one buffer, and their wide forms another. */
const sharedBuffers = threadState((crt) => ({
  1: crt.heap.allocateInternal(TEXT_SIZE),
  2: crt.heap.allocateInternal(TEXT_SIZE * wide.size),
}));

function problemWith(fields: Tm): string | undefined {
  if (fields.tm_year < 0) return 'tm_year is negative';
  const isDay = fields.tm_mday >= 1 && fields.tm_mday <= daysInMonth(fields.tm_year + BASE_YEAR, fields.tm_mon);
  const problem = fieldProblem(fields, ['tm_mon', 'tm_hour', 'tm_min', 'tm_sec', 'tm_wday']);
  return problem ?? (isDay ? undefined : `tm_mday is ${fields.tm_mday}, not a day of that month`);
}

function textOf({ tm_wday, tm_mon, tm_mday, tm_hour, tm_min, tm_sec, tm_year }: Tm): string {
  // The year always takes four characters: from 10000 on, the first runs past '9'.
  const year = tm_year + BASE_YEAR;
  const yearText = String.fromCharCode(0x30 + Math.floor(year / 1000)) + String(year).slice(-3);
  const day = String(tm_mday).padStart(2);
  return `${DAYS[tm_wday]} ${MONTHS[tm_mon]} ${day} ${twoDigits(':', tm_hour, tm_min, tm_sec)} ${yearText}\n`;
}

/** `getFields` runs once the buffer is checked. It reports its own failure, and then gives undefined. */
function writeText(crt: Crt, chars: Chars, target: TextBuffer, getFields: () => Tm | undefined): number {
  const error = prepareBuffer(crt, chars, target, TEXT_SIZE, EINVAL);
  if (error !== 0) return error;
  const fields = getFields();
  if (!fields) return EINVAL;
  const problem = problemWith(fields);
  if (problem) return crt.invalidCode(problem, EINVAL);
  chars.writeString(crt.memory, target.buffer, textOf(fields));
  return 0;
}

function writeSharedText(crt: Crt, chars: Chars, getFields: () => Tm | undefined): number {
  const buffer = sharedBuffers(crt)[chars.size];
  return writeText(crt, chars, { buffer, size: TEXT_SIZE }, getFields) === 0 ? buffer : 0;
}

function fieldsAt(crt: Crt, address: number): Tm | undefined {
  return address === 0 ? crt.invalid('fields is null', EINVAL, undefined) : load(crt.memory, tmType, address);
}

function localTimeAt(crt: Crt, address: number, width: TimeWidth): Tm | undefined {
  if (address === 0) return crt.invalid('time is null', EINVAL, undefined);
  return localTime(crt, width.read(crt, address), width) ?? crt.fail(EINVAL, undefined);
}

interface Names {
  asctime: string;
  secureAsctime: string;
  ctime: TimeNames;
  secureCtime: TimeNames;
}

function family(chars: Chars, names: Names): Declarations {
  const headers = chars.headers('time.h');
  const bufferParams = { buffer: c.outString(chars, 'size'), size: c.size };
  return [
    declareFunction({
      name: names.asctime,
      headers,
      returns: c.string(chars),
      params: { fields: c.inRef(tmType) },
      body: (crt, { fields }) => writeSharedText(crt, chars, () => fieldsAt(crt, fields)),
    }),
    declareFunction({
      name: names.secureAsctime,
      headers,
      returns: errnoT,
      params: { ...bufferParams, fields: c.inRef(tmType) },
      arrayOverload: 'buffer',
      body: (crt, args) => writeText(crt, chars, args, () => fieldsAt(crt, args.fields)),
    }),
    declareForEachWidth(names.ctime, (naming, width) =>
      declareFunction({
        ...naming,
        headers,
        returns: c.string(chars),
        params: { time: c.inRef(width.type) },
        body(crt, { time }) {
          const fields = localTimeAt(crt, time, width);
          return fields ? writeSharedText(crt, chars, () => fields) : 0;
        },
      }),
    ),
    declareForEachWidth(names.secureCtime, (naming, width) =>
      declareFunction({
        ...naming,
        headers,
        returns: errnoT,
        params: { ...bufferParams, time: c.inRef(width.type) },
        // Only the forms with 32 or 64 in their names have the overload.
        arrayOverload: naming.when ? undefined : 'buffer',
        body: (crt, args) => writeText(crt, chars, args, () => localTimeAt(crt, args.time, width)),
      }),
    ),
  ];
}

export const declarations: Declarations = [
  family(narrow, {
    asctime: 'asctime',
    secureAsctime: 'asctime_s',
    ctime: ['ctime', '_ctime32', '_ctime64'],
    secureCtime: ['ctime_s', '_ctime32_s', '_ctime64_s'],
  }),
  family(wide, {
    asctime: '_wasctime',
    secureAsctime: '_wasctime_s',
    ctime: ['_wctime', '_wctime32', '_wctime64'],
    secureCtime: ['_wctime_s', '_wctime32_s', '_wctime64_s'],
  }),
  declareGenericText('_tasctime', { narrow: 'asctime', wide: '_wasctime' }),
  declareGenericText('_tasctime_s', { narrow: 'asctime_s', wide: '_wasctime_s' }),
  declareGenericText('_tctime', { narrow: 'ctime', wide: '_wctime' }),
  declareGenericText('_tctime_s', { narrow: 'ctime_s', wide: '_wctime_s' }),
  declareGenericText('_tctime32', { narrow: '_ctime32', wide: '_wctime32' }),
  declareGenericText('_tctime64', { narrow: '_ctime64', wide: '_wctime64' }),
  declareGenericText('_tctime32_s', { narrow: '_ctime32_s', wide: '_wctime32_s' }),
  declareGenericText('_tctime64_s', { narrow: '_ctime64_s', wide: '_wctime64_s' }),
];
