// Arithmetic on wall-clock times: milliseconds since 1970-01-01T00:00 on a clock with no zone.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The start of the year 0 and the end of 9999: the times that four digits can write. */
export const START_OF_TIME = -62_167_219_200_000;
export const END_OF_TIME = 253_402_300_800_000;

interface CivilDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  /** From 1. */
  readonly day: number;
}

const DAYS_IN_400_YEARS = 146_097;
/** By month, from 1. February depends on the year. */
const FIXED_MONTH_DAYS = [null, 31, null, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whole days since 1970-01-01. */
export function dayNumber(wallTime: number): number {
  return Math.floor(wallTime / DAY);
}

export function timeOfDay(wallTime: number): number {
  return wallTime - dayNumber(wallTime) * DAY;
}

export function dateOfDay(day: number): CivilDate {
  const date = new Date(day * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The day number of a date. A month or day out of range carries over. */
export function dayOfDate(year: number, month: number, day: number): number {
  // Date.UTC reads the years 0 to 99 as 1900 to 1999, so ask one calendar cycle later.
  return Date.UTC(year + 400, month - 1, day) / DAY - DAYS_IN_400_YEARS;
}

/** Monday is 1 and Sunday 7. */
export function isoWeekday(day: number): number {
  return modulo(day + 3, 7) + 1;
}

export function daysInMonth(year: number, month: number): number {
  return FIXED_MONTH_DAYS[month] ?? dayOfDate(year, month + 1, 1) - dayOfDate(year, month, 1);
}

/** The remainder that has the sign of the divisor. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
