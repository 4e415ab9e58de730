import { ForesailError, type HolidayCalendar, param } from "@foresail/core";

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

  // Imported late, since it holds the names of all countries.
  const { countryCalendar } = await import("./country-calendar.js");
  const parts = await Promise.all(asked.map((country) => countryCalendar(country, { from, to })));
  return {
    ...span,
    countries: Object.fromEntries(asked.map((country, i) => [country, parts[i].holidays])),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}
