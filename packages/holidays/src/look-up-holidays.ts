import type { CountryHolidays } from "@foresail/core";
import { TABLE_YEARS, TABLES } from "#tables";
import type { Years } from "./load-calendar.js";

/** What `computeHolidays` would give, if the build made a table that covers it. */
export async function lookUpHolidays(
  code: string,
  { from, to }: Years,
): Promise<CountryHolidays | undefined> {
  const loadTable = TABLES.get(code);
  if (loadTable === undefined || from < TABLE_YEARS.from || to > TABLE_YEARS.to) return undefined;
  const { dates, names } = (await loadTable()).default;
  const [first, last] = [`${from}-01-01`, `${to}-12-31`];
  const start = dates.findLastIndex((date) => date < first) + 1;
  const end = dates.findLastIndex((date) => date <= last) + 1;
  return { dates: dates.slice(start, end), names: names.slice(start, end) };
}
