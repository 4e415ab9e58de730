import type { CountryHolidays } from "@foresail/core";
import { DAY } from "@foresail/core/internal";
import { daysOff } from "./days-off.js";
import type { Years } from "./load-calendar.js";

/** From a calendar's rules: one row for each date, in order, with the names of that date joined. */
export function computeHolidays(code: string, { from, to }: Years): CountryHolidays {
  const namesByDay = new Map<number, Set<string>>();
  for (const { day, name } of daysOff(code, from, to)) {
    namesByDay.set(day, (namesByDay.get(day) ?? new Set<string>()).add(name));
  }
  const rows = [...namesByDay].sort(([a], [b]) => a - b);
  return {
    dates: rows.map(([day]) => new Date(day * DAY).toISOString().slice(0, 10)),
    names: rows.map(([, names]) => [...names].sort().join(", ")),
  };
}
