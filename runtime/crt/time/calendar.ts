/** The fields of `struct tm`. */
export type Tm = Record<`tm_${'sec' | 'min' | 'hour' | 'mday' | 'mon' | 'year' | 'wday' | 'yday' | 'isdst'}`, number>;

export const HOUR = 3600;
export const DAY = 24 * HOUR;
/** `tm_year` counts from this year. */
export const BASE_YEAR = 1900;
/** 1970-01-01 was a Thursday. */
export const EPOCH_WEEKDAY = 4;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Months count from 0; month 12 gives the length of the year. */
export function daysBeforeMonth(year: number, month: number): number {
  return (DAYS_BEFORE_MONTH[month] ?? 0) + (month > 1 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

function leapYearsThrough(year: number): number {
  return Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** Days from 1970-01-01 to the first of the month. */
export function daysSinceEpoch(year: number, month = 0): number {
  return (year - 1970) * 365 + leapYearsThrough(year - 1) - leapYearsThrough(1969) + daysBeforeMonth(year, month);
}

export function weekdayOf(days: number): number {
  return modulo(days + EPOCH_WEEKDAY, 7);
}

export function secondOfDay({ tm_hour, tm_min, tm_sec }: Tm): number {
  return tm_hour * HOUR + tm_min * 60 + tm_sec;
}

/** The clock fields for a count of seconds. All three take its sign. */
export function clockFields(seconds: number): Pick<Tm, 'tm_hour' | 'tm_min' | 'tm_sec'> {
  return { tm_hour: Math.trunc(seconds / HOUR), tm_min: Math.trunc(seconds / 60) % 60, tm_sec: seconds % 60 };
}

/** The Gregorian date and time that many seconds after 1970-01-01 00:00:00. */
export function breakDown(seconds: number): Tm {
  const days = Math.floor(seconds / DAY);
  let year = 1971 + Math.floor(days / 365.2425);
  while (daysSinceEpoch(year) > days) year--;
  const yearDay = days - daysSinceEpoch(year);
  let month = 11;
  while (daysBeforeMonth(year, month) > yearDay) month--;
  const { tm_sec, tm_min, tm_hour } = clockFields(modulo(seconds, DAY));
  return {
    tm_sec,
    tm_min,
    tm_hour,
    tm_mday: yearDay - daysBeforeMonth(year, month) + 1,
    tm_mon: month,
    tm_year: year - BASE_YEAR,
    tm_wday: weekdayOf(days),
    tm_yday: yearDay,
    tm_isdst: 0,
  };
}

/** An ISO 8601 week belongs to the year that holds its Thursday. */
export function isoWeekOf({ tm_year, tm_yday, tm_wday }: Tm): { year: number; week: number } {
  const year = tm_year + BASE_YEAR;
  const thursday = tm_yday - modulo(tm_wday - 1, 7) + 3;
  if (thursday >= daysBeforeMonth(year, 12)) return { year: year + 1, week: 1 };
  if (thursday < 0) return { year: year - 1, week: Math.floor((thursday + daysBeforeMonth(year - 1, 12)) / 7) + 1 };
  return { year, week: Math.floor(thursday / 7) + 1 };
}
