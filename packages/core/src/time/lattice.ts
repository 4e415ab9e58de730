import { dateOfDay, dayOfDate, daysInMonth, isoWeekday, modulo } from "./civil.js";

/** A numbering of some of the calendar's days: every day, the business days, the month ends. */
export interface Lattice {
  /** The number of the point on or near `day`. */
  indexOf(day: number): number;
  dayAt(index: number): number;
}

/** Where in its month a monthly point lies. A day that a month lacks means its last. */
export type MonthAnchor = number | "firstBusinessDay" | "lastBusinessDay";

export const MONTH_END = 31;

const FIRST_MONDAY = 4;

export function everyDay(): Lattice {
  return { indexOf: (day) => day, dayAt: (index) => index };
}

export function businessDays(): Lattice {
  return {
    indexOf: (day) => 5 * Math.floor((day - FIRST_MONDAY) / 7) + Math.min(isoWeekday(day), 5) - 1,
    dayAt: (index) => FIRST_MONDAY + 7 * Math.floor(index / 5) + modulo(index, 5),
  };
}

export function weekly(weekday: number): Lattice {
  const first = FIRST_MONDAY + weekday - 1;
  return {
    indexOf: (day) => Math.floor((day - first) / 7),
    dayAt: (index) => first + 7 * index,
  };
}

/** One point in every `months` months, among them the month `phase` (January is 1). */
export function monthly(anchor: MonthAnchor, months: number, phase: number): Lattice {
  return {
    indexOf(day) {
      const { year, month } = dateOfDay(day);
      return Math.floor((12 * year + month - phase) / months);
    },
    dayAt(index) {
      const count = index * months + phase - 1;
      return anchoredDay(Math.floor(count / 12), modulo(count, 12) + 1, anchor);
    },
  };
}

function anchoredDay(year: number, month: number, anchor: MonthAnchor): number {
  const first = dayOfDate(year, month, 1);
  const last = first + daysInMonth(year, month) - 1;
  if (anchor === "firstBusinessDay") {
    return isoWeekday(first) > 5 ? first + 8 - isoWeekday(first) : first;
  }
  if (anchor === "lastBusinessDay") return last - Math.max(0, isoWeekday(last) - 5);
  return Math.min(first + anchor - 1, last);
}
