import { type CountryHolidays, ForesailError, type HolidayCalendar, param } from "@foresail/core";
import type { DayOff } from "./days-off.js";

const yearParam = param.integer({ min: 1000, max: 2999 });
const yearsParam = param.object({ from: yearParam, to: yearParam });
const countriesParam = param.list(param.string());

/**
 * The public holidays of some countries, from the start of the year `from` to the end of `to`.
 * A country is a two-letter code or an English name, and keys the result as it was written.
 */
export async function loadCalendar(
  countries: readonly string[],
  years: { readonly from: number; readonly to: number },
): Promise<HolidayCalendar> {
  const asked = countriesParam.parse(countries, "countries");
  const { from, to } = yearsParam.parse(years, "years");
  if (from > to) {
    const reason = `years.from, ${from}, is after years.to, ${to}. Swap them.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  const span = { firstYear: from, lastYear: to };
  if (asked.length === 0) return { ...span, countries: {} };

  // These two modules bring in date-holidays, which takes a third of a second to load.
  const { countryCode } = await import("./country-code.js");
  const { daysOff } = await import("./days-off.js");
  const codes = asked.map(countryCode);
  const tables = asked.map((country, i) => [country, tabulate(daysOff(codes[i], from, to))]);
  return { ...span, countries: Object.fromEntries(tables) };
}

/** One row for each date, in order, with the names of that date joined. */
function tabulate(holidays: readonly DayOff[]): CountryHolidays {
  const namesByDate = new Map<string, Set<string>>();
  for (const { date, name } of holidays) {
    namesByDate.set(date, (namesByDate.get(date) ?? new Set<string>()).add(name));
  }
  const rows = [...namesByDate].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    dates: rows.map(([date]) => date),
    names: rows.map(([, names]) => [...names].sort().join(", ")),
  };
}
