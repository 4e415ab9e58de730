import { dayOfDate, daysInMonth, isoWeekday } from "@foresail/core/internal";
import { monthNamed } from "./month-names.js";

/** The order of day, month and year. Only a year of two digits leaves `ymd` in doubt. */
export type FieldOrder = "dmy" | "mdy" | "ymd";

export const FIELD_ORDERS: readonly FieldOrder[] = ["dmy", "mdy", "ymd"];

/** Days since 1970-01-01 under each order, with NaN where that order gives no date. */
export type DayByOrder = Readonly<Record<FieldOrder, number>>;

/** A year of two digits lies in the hundred years from this one. */
const FIRST_SHORT_YEAR = 1940;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const YEAR_LAST = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;

const YEAR = String.raw`(?<year>[12]\d{3})`;
const ANY_YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const MONTH = String.raw`(?<month>\d\d?)`;
const MONTH_NAME = String.raw`(?<name>\p{L}{3,10})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?`;
const QUARTER = "q(?<quarter>[1-4])";
const GAP = "(?:[-/ ]|, ?| de | of )";

/** The forms that can be read in only one way. */
const PLAIN_FORMS = [
  String.raw`(?<year>\d{4})[-/.]${MONTH}[-/.]${DAY}`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)`,
  `${YEAR}(?:[-/]|-?m)${MONTH}`,
  `${MONTH}[-/]${YEAR}`,
  `${YEAR}[年년](?: ?${MONTH}[月월](?: ?${DAY}[日일])?)?`,
  `${DAY}${GAP}?${MONTH_NAME}${GAP}?${ANY_YEAR}`,
  `${MONTH_NAME}${GAP}${DAY}${GAP}${ANY_YEAR}`,
  `${YEAR}${GAP}${MONTH_NAME}(?:${GAP}${DAY})?`,
  `${MONTH_NAME}${GAP}?${YEAR}`,
  `${MONTH_NAME}(?:-| ?')${ANY_YEAR}`,
  `${YEAR}${GAP}?${QUARTER}`,
  `${QUARTER}${GAP}${ANY_YEAR}`,
  `${QUARTER}${YEAR}`,
  `(?<quarter>[1-4])q${GAP}?${ANY_YEAR}`,
  String.raw`${YEAR}-?w(?<week>\d\d)`,
].map((form) => new RegExp(`^${form}$`, "u"));

/** Reads a date in lower case. A week, a month or a quarter stands for its first day. */
export function parseCalendarDate(text: string): DayByOrder | null {
  const date = text.replace(WEEKDAY, "");
  const days = readYearLast(date) ?? readPlainForm(date);
  return days && FIELD_ORDERS.some((order) => !Number.isNaN(days[order])) ? days : null;
}

/** The day number of a date, or NaN if the calendar has no such date. */
export function dayIfValid(year: number, month: number, day: number): number {
  const isValid = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isValid ? dayOfDate(year, month, day) : NaN;
}

function readYearLast(date: string): DayByOrder | null {
  const match = YEAR_LAST.exec(date);
  if (!match) return null;
  const [, first, , second, last] = match;
  const mayStartWithYear = first.length === 2 && last.length === 2;
  return {
    dmy: dayIfValid(fullYear(last), Number(second), Number(first)),
    mdy: dayIfValid(fullYear(last), Number(first), Number(second)),
    ymd: mayStartWithYear ? dayIfValid(fullYear(first), Number(second), Number(last)) : NaN,
  };
}

function readPlainForm(date: string): DayByOrder | null {
  for (const form of PLAIN_FORMS) {
    const fields = form.exec(date)?.groups;
    if (!fields) continue;
    const day = dayOfFields(fields);
    return { dmy: day, mdy: day, ymd: day };
  }
  return null;
}

function dayOfFields(fields: Partial<Record<string, string>>): number {
  const { month = "1", name, quarter, week, day = "1" } = fields;
  const year = fullYear(fields.year ?? "");
  if (week !== undefined) return mondayOfIsoWeek(year, Number(week));
  if (quarter !== undefined) return dayOfDate(year, 3 * Number(quarter) - 2, 1);
  const monthNumber = name === undefined ? Number(month) : monthNamed(name);
  return monthNumber === null ? NaN : dayIfValid(year, monthNumber, Number(day));
}

function mondayOfIsoWeek(year: number, week: number): number {
  const inFirstWeek = dayOfDate(year, 1, 4);
  const monday = inFirstWeek - isoWeekday(inFirstWeek) + 1 + 7 * (week - 1);
  return week >= 1 && monday <= dayOfDate(year, 12, 28) ? monday : NaN;
}

function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const year = 1900 + Number(digits);
  return year < FIRST_SHORT_YEAR ? year + 100 : year;
}
