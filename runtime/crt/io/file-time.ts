import type { Crt } from '../../calls/crt';
import { DAY, daysSinceEpoch, BASE_YEAR, secondOfDay } from '../time/calendar';
import { systemLocalTime } from '../time/system-time';
import { currentZone } from '../time/zone';

/** A file time as a `time_t`. It goes to local time by the system's zone and back by the runtime's, so `TZ` shifts it. */
export function fileTime(crt: Crt, milliseconds: number): number {
  const local = systemLocalTime(crt, milliseconds);
  const year = local.tm_year + BASE_YEAR;
  if (year < 1970) return -1;
  const zone = currentZone(crt);
  const seconds = (daysSinceEpoch(year) + local.tm_yday) * DAY + secondOfDay(local);
  return seconds + zone.offset + (zone.isDaylightTime(local) ? zone.daylightBias : 0);
}
