import type { CountryHolidays, Warning } from "@foresail/core";
import { calendarCode } from "./calendar-code.js";
import type { Years } from "./load-calendar.js";
import { lookUpHolidays } from "./look-up-holidays.js";

interface CountryCalendar {
  readonly holidays: CountryHolidays;
  readonly warnings: readonly Warning[];
}

/** One country's part of a calendar: from its table where that will do, else from its rules. */
export async function countryCalendar(country: string, years: Years): Promise<CountryCalendar> {
  const code = calendarCode(country);
  const holidays = await lookUpHolidays(code, years);
  if (holidays !== undefined) return { holidays, warnings: [] };

  // These modules bring in date-holidays, which takes a third of a second to load.
  const { computeHolidays } = await import("./compute-holidays.js");
  const { warningsOfGaps } = await import("./gaps.js");
  return {
    holidays: computeHolidays(code, years),
    warnings: warningsOfGaps(country, code, years),
  };
}
