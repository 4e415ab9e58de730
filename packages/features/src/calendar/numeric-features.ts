import { dateOfDay, dayOfDate, daysInMonth } from "@foresail/core/internal";
import { continuousYear } from "./continuous-time.js";
import type { Moment } from "./moment.js";

/** `origin` is the continuous year at which `ct1` is zero. */
type Measure = (moment: Moment, origin: number) => number;

const LEAP_DAY = 60;

export function quarterOf({ month }: Moment): number {
  return Math.ceil(month / 3);
}

function startOfQuarter(moment: Moment, ahead = 0): number {
  return dayOfDate(moment.year, 3 * (quarterOf(moment) + ahead) - 2, 1);
}

function quarterLength(moment: Moment): number {
  return startOfQuarter(moment, 1) - startOfQuarter(moment);
}

/** An ISO week belongs to the year of its Thursday. */
export function isoWeek({ day, weekday }: Moment): { year: number; week: number } {
  const thursday = day + 4 - weekday;
  const { year } = dateOfDay(thursday);
  return { year, week: Math.floor((thursday - dayOfDate(year, 1, 1)) / 7) + 1 };
}

/** Time stands still on 29 February, so that a date has the same value in every year. */
function timeOfYear({ dayOfYear, yearLength, hours }: Moment): number {
  if (yearLength === 365 || dayOfYear < LEAP_DAY) return (dayOfYear - 1 + hours / 24) / 365;
  return dayOfYear === LEAP_DAY ? (LEAP_DAY - 1) / 365 : (dayOfYear - 2 + hours / 24) / 365;
}

function secondOfDay({ hours }: Moment): number {
  // The allowance undoes the rounding of the division that made `hours`.
  return Math.floor(hours * 3600 + 1e-6);
}

function signedPower(years: number, power: number): number {
  return Math.sign(years) * Math.abs(years) ** power;
}

/** The numeric time features, under Greykite's names. */
export const numericFeatures = {
  year: (m) => m.year,
  quarter: quarterOf,
  month: (m) => m.month,
  hour: (m) => Math.floor(m.hours),
  minute: (m) => Math.floor(secondOfDay(m) / 60) % 60,
  second: (m) => secondOfDay(m) % 60,
  dom: (m) => m.dayOfMonth,
  doq: (m) => m.day - startOfQuarter(m) + 1,
  doy: (m) => m.dayOfYear,
  dow: (m) => m.weekday,
  woy: (m) => isoWeek(m).week,
  year_iso: (m) => isoWeek(m).year,
  month_length: (m) => daysInMonth(m.year, m.month),
  quarter_length: quarterLength,
  year_length: (m) => m.yearLength,
  tod: (m) => m.hours,
  tow: (m) => m.weekday - 1 + m.hours / 24,
  tom: (m) => (m.dayOfMonth - 1 + m.hours / 24) / daysInMonth(m.year, m.month),
  toq: (m) => (m.day - startOfQuarter(m) + m.hours / 24) / quarterLength(m),
  toy: timeOfYear,
  conti_year: continuousYear,
  ct1: (m, origin) => continuousYear(m) - origin,
  ct2: (m, origin) => signedPower(continuousYear(m) - origin, 2),
  ct3: (m, origin) => signedPower(continuousYear(m) - origin, 3),
  ct_sqrt: (m, origin) => signedPower(continuousYear(m) - origin, 1 / 2),
  ct_root3: (m, origin) => signedPower(continuousYear(m) - origin, 1 / 3),
} satisfies Record<string, Measure>;

export type NumericFeature = keyof typeof numericFeatures;
