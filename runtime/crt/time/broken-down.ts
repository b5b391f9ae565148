// From a time_t to a struct tm. Each conversion gives undefined for a time outside its range.
import type { Crt } from '../../calls/crt';
import { breakDown, clockFields, DAY, EPOCH_WEEKDAY, HOUR, modulo, secondOfDay, type Tm } from './calendar';
import { time64, type TimeWidth } from './time-types';
import { currentZone, type Zone } from './zone';

/** `gmtime` reaches past both ends of the range, as far as any zone's local time can. */
const EARLIEST_UTC = -12 * HOUR;
const LATEST_UTC = time64.latest + 14 * HOUR;
const EDGE = 3 * DAY;

export function utcTime(seconds: number, width: TimeWidth): Tm | undefined {
  if (seconds < EARLIEST_UTC || seconds > LATEST_UTC) return undefined;
  if (seconds >= 0) return breakDown(seconds);
  // The UCRT divides toward zero: the weekday stays at Thursday, and with 32 bits the date stays in 1970 too.
  if (width.bits === 32) return { ...breakDown(0), ...clockFields(seconds) };
  return { ...breakDown(seconds), tm_wday: EPOCH_WEEKDAY };
}

/** Near either end of the range the UCRT moves the fields of the UTC time, and knows only how to go back to December. */
function shiftFields(utc: Tm, zone: Zone): Tm {
  const isDaylight = zone.isDaylightTime(utc);
  const seconds = secondOfDay(utc) - zone.offset - (isDaylight ? zone.daylightBias : 0);
  const days = Math.floor(seconds / DAY);
  const moved: Tm = {
    ...utc,
    ...clockFields(modulo(seconds, DAY)),
    tm_mday: utc.tm_mday + days,
    tm_yday: utc.tm_yday + days,
    tm_wday: (utc.tm_wday + 7 + days) % 7,
    tm_isdst: Number(isDaylight),
  };
  if (moved.tm_mday > 0) return moved;
  return { ...moved, tm_mday: moved.tm_mday + 31, tm_yday: moved.tm_yday + 365, tm_mon: 11, tm_year: utc.tm_year - 1 };
}

export function localTime(crt: Crt, seconds: number, width: TimeWidth): Tm | undefined {
  if (seconds < 0 || seconds > width.latest) return undefined;
  const zone = currentZone(crt);
  if (seconds <= EDGE || seconds >= width.latest - EDGE) return shiftFields(breakDown(seconds), zone);

  const standard = utcTime(width.wrap(seconds - zone.offset), width);
  if (!standard || !zone.isDaylightTime(standard)) return standard;
  const daylight = utcTime(width.wrap(seconds - zone.offset - zone.daylightBias), width);
  return daylight && { ...daylight, tm_isdst: 1 };
}
