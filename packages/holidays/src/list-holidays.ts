import type { Warning } from "@foresail/core";
import { loadCalendar, type Years } from "./load-calendar.js";

/** One day off in one country. */
export interface Holiday {
  /** As it was asked for. */
  readonly country: string;
  /** Such as `2024-12-25`. */
  readonly date: string;
  /** The name that a model knows it by. Two holidays on one date have one, joined by a comma. */
  readonly name: string;
}

export interface HolidayList {
  /** By date, and then in the order in which the countries were asked for. */
  readonly holidays: readonly Holiday[];
  /** What is known to be missing from them. */
  readonly warnings: readonly Warning[];
}

/** The rows of `loadCalendar` as one list. */
export async function listHolidays(
  countries: readonly string[],
  years: Years,
): Promise<HolidayList> {
  const calendar = await loadCalendar(countries, years);
  const holidays = Object.entries(calendar.countries)
    .flatMap(([country, { dates, names }]) =>
      dates.map((date, row) => ({ country, date, name: names[row] })),
    )
    .sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
  return { holidays, warnings: calendar.warnings };
}
