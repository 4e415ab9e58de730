import type { Warning } from "./warnings.js";

/** One country's holidays, as two equally long columns in date order. */
export interface CountryHolidays {
  /** Dates such as `2024-12-25`. Two holidays on one date have one name, joined by a comma. */
  readonly dates: readonly string[];
  readonly names: readonly string[];
}

/**
 * Holidays as plain data. `loadCalendar` in `@foresail/holidays` makes one, and an estimator takes
 * it as a parameter and saves it with itself, so that estimators need no holiday library.
 */
export interface HolidayCalendar {
  /** The calendar is complete from the start of this year to the end of `lastYear`. */
  readonly firstYear: number;
  readonly lastYear: number;
  /** By each country's name or code, as it was asked for. */
  readonly countries: Readonly<Record<string, CountryHolidays>>;
  /** What the calendar is known to lack. An estimator repeats these when it is fitted. */
  readonly warnings: readonly Warning[];
}
