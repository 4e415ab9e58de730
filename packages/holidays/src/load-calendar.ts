import { type CountryHolidays, ForesailError, type HolidayCalendar, param } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import type { DayOff } from "./day-off.js";

/** From the start of the year `from` to the end of the year `to`. */
export interface Years {
  readonly from: number;
  readonly to: number;
}

const yearParam = param.integer({ min: 1000, max: 2999 });
const yearsParam = param.object({ from: yearParam, to: yearParam });
const countriesParam = param.list(param.string());

/**
 * The public holidays of some countries or subdivisions, each keyed as it was written. A country
 * whose holidays are not all known in those years gets a warning on the result.
 */
export async function loadCalendar(
  countries: readonly string[],
  years: Years,
): Promise<HolidayCalendar> {
  const asked = [...new Set(countriesParam.parse(countries, "countries"))];
  const { from, to } = yearsParam.parse(years, "years");
  if (from > to) {
    const reason = `years.from, ${from}, is after years.to, ${to}. Swap them.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const span = { firstYear: from, lastYear: to };
  if (asked.length === 0) return { ...span, countries: {}, warnings: [] };

  // These modules bring in date-holidays, which takes a third of a second to load.
  const { calendarCode } = await import("./calendar-code.js");
  const { daysOff } = await import("./days-off.js");
  const { warningsOfGaps } = await import("./gaps.js");
  const codes = asked.map(calendarCode);
  const tables = asked.map((country, i) => [country, tabulate(daysOff(codes[i], from, to))]);
  const warnings = asked.flatMap((country, i) => warningsOfGaps(country, codes[i], { from, to }));
  return { ...span, countries: Object.fromEntries(tables), warnings };
}

/** One row for each date, in order, with the names of that date joined. */
function tabulate(holidays: readonly DayOff[]): CountryHolidays {
  const namesByDay = new Map<number, Set<string>>();
  for (const { day, name } of holidays) {
    namesByDay.set(day, (namesByDay.get(day) ?? new Set<string>()).add(name));
  }
  const rows = [...namesByDay].sort(([a], [b]) => a - b);
  return {
    dates: rows.map(([day]) => new Date(day * DAY).toISOString().slice(0, 10)),
    names: rows.map(([, names]) => [...names].sort().join(", ")),
  };
}
