import { dayOfDate, isoWeekday } from "@foresail/core/internal";
import type { Moment } from "./moment.js";
import { isoWeek, numericFeatures, quarterOf } from "./numeric-features.js";

/** A category whose levels are all known beforehand, so that no prediction meets a new one. */
interface DeclaredFeature {
  levels(): readonly string[];
  code(moment: Moment): number;
}

const WEEKDAYS = ["1-Mon", "2-Tue", "3-Wed", "4-Thu", "5-Fri", "6-Sat", "7-Sun"];

function pad(value: number): string {
  return String(value).padStart(2, "0");
}

function hoursOfWeek(): string[] {
  return Array.from({ length: 7 * 24 }, (_, i) => `${Math.floor(i / 24) + 1}_${pad(i % 24)}`);
}

function hourOfWeek({ weekday, hours }: Moment): number {
  return (weekday - 1) * 24 + Math.floor(hours);
}

export const declaredFeatures = {
  str_dow: { levels: () => WEEKDAYS, code: (m) => m.weekday - 1 },
  dow_grouped: {
    levels: () => ["1234-MTuWTh", ...WEEKDAYS.slice(4)],
    code: (m) => Math.max(0, m.weekday - 4),
  },
  dow_hr: { levels: hoursOfWeek, code: hourOfWeek },
} satisfies Record<string, DeclaredFeature>;

/** The week of the year, if week 1 starts on the year's first Monday. */
function mondayWeek({ dayOfYear, weekday }: Moment): number {
  return Math.floor((dayOfYear + 7 - weekday) / 7);
}

/** Categories with too many possible levels to list. A model learns those that it meets. */
export const textFeatures = {
  dow_hr_min: (m) =>
    `${m.weekday}_${pad(numericFeatures.hour(m))}_${pad(numericFeatures.minute(m))}`,
  str_doy: (m) => `${m.year}-${pad(m.month)}-${pad(m.dayOfMonth)}`,
  year_month: (m) => `${m.year}-${pad(m.month)}`,
  year_quarter: (m) => `${m.year}-${quarterOf(m)}`,
  month_dom: (m) => `${pad(m.month)}/${pad(m.dayOfMonth)}`,
  year_woy: (m) => `${m.year}_${pad(isoWeek(m).week)}`,
  year_woy_dow: (m) => `${m.year}_${pad(isoWeek(m).week)}_${m.weekday}`,
  year_woy_iso: (m) => `${isoWeek(m).year}_${pad(isoWeek(m).week)}`,
  year_woy_dow_iso: (m) => `${isoWeek(m).year}_${pad(isoWeek(m).week)}_${m.weekday}`,
  woy_dow: (m) => `${pad(mondayWeek(m))}_${m.weekday}`,
} satisfies Record<string, (moment: Moment) => string>;

/** Hours since 1970 at `hour` on the first Sunday on or after a date. */
function sundayFrom(year: number, [month, dayOfMonth]: [number, number], hour: number): number {
  const day = dayOfDate(year, month, dayOfMonth);
  return (day + 7 - isoWeekday(day)) * 24 + hour;
}

function isBetween({ day, hours }: Moment, start: number, end: number): boolean {
  return day * 24 + hours >= start && day * 24 + hours <= end;
}

export const booleanFeatures = {
  is_weekend: (m) => m.weekday >= 6,
  us_dst: (m) =>
    m.year >= 2007 && isBetween(m, sundayFrom(m.year, [3, 8], 2), sundayFrom(m.year, [11, 1], 2)),
  eu_dst: (m) =>
    m.year >= 1996 && isBetween(m, sundayFrom(m.year, [3, 25], 1), sundayFrom(m.year, [10, 25], 2)),
} satisfies Record<string, (moment: Moment) => boolean>;
