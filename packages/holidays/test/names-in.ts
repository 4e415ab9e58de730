import { loadCalendar } from "@foresail/holidays";

/** A country's holidays in one year, by month and day. */
export async function namesIn(country: string, year: number): Promise<Record<string, string>> {
  const { countries } = await loadCalendar([country], { from: year, to: year });
  const { dates, names } = countries[country];
  return Object.fromEntries(dates.map((date, row) => [date.slice(5), names[row]]));
}

export async function daysOf(name: string, country: string, year: number): Promise<string[]> {
  const names = await namesIn(country, year);
  return Object.keys(names).filter((day) => names[day].includes(name));
}
