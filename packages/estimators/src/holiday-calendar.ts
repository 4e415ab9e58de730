import {
  ForesailError,
  type Frame,
  type HolidayCalendar,
  type ParamValues,
  param,
} from "@foresail/core";
import { dateOfDay, dayNumber, quote, repeatWarnings } from "@foresail/core/internal";

const names = param.list(param.string());

const calendar = param.object({
  firstYear: param.integer(),
  lastYear: param.integer(),
  countries: param.record(
    param
      .object({ dates: names, names })
      .check("have a name for each date", (each) => each.dates.length === each.names.length),
  ),
  warnings: param.list(param.object({ code: param.string(), message: param.string() })).default([]),
});

/** How a forecaster is given the holidays of some countries. */
export const calendarParams = {
  /** The holidays' dates, from `loadCalendar` in `@foresail/holidays`. Without it there are none. */
  holidayCalendar: calendar.orNull(),
  /** The countries whose holidays count. `auto` means all those of the calendar. */
  holidayLookupCountries: names.or(param.oneOf("auto")).orNull().default("auto"),
};

type CalendarSettings = ParamValues<typeof calendarParams>;

export interface Holiday {
  readonly country: string;
  readonly name: string;
  readonly date: string;
}

export type DatesByName = Map<string, readonly string[]>;

/** Outside the calendar's years every day would pass for an ordinary one. */
export function checkCalendarCovers(rows: Frame, settings: CalendarSettings): void {
  const { holidayCalendar } = settings;
  if (holidayCalendar === null || countriesOf(settings).length === 0) return;
  const { firstYear, lastYear } = holidayCalendar;
  for (const row of [rows.slice(0, 1), rows.slice(-1)]) {
    const { year } = dateOfDay(dayNumber(row.wallTime()[0]));
    if (year >= firstYear && year <= lastYear) continue;
    throw new ForesailError(
      "INVALID_PARAMETER",
      `The holiday calendar covers ${firstYear} to ${lastYear}, but ${row.timestamp(0)} is ` +
        "outside those years. Fit again with a calendar that includes it.",
    );
  }
}

export function countriesOf({
  holidayLookupCountries,
  holidayCalendar,
}: CalendarSettings): readonly string[] {
  if (holidayLookupCountries === "auto") return Object.keys(holidayCalendar?.countries ?? {});
  return holidayLookupCountries ?? [];
}

/** The holidays of the chosen countries, country by country. */
export function lookUpHolidays(settings: CalendarSettings): Holiday[] {
  if (countriesOf(settings).length > 0) repeatWarnings(settings.holidayCalendar?.warnings ?? []);
  const countries: HolidayCalendar["countries"] = settings.holidayCalendar?.countries ?? {};
  return countriesOf(settings).flatMap((country) => {
    if (!Object.hasOwn(countries, country)) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        `holidayLookupCountries has ${quote(country)}, which holidayCalendar lacks. ` +
          "Load that country with loadCalendar from @foresail/holidays, and pass the result.",
      );
    }
    const { dates, names } = countries[country];
    return names.map((name, index) => ({ country, name, date: dates[index] }));
  });
}

export function datesByName(holidays: readonly Omit<Holiday, "country">[]): DatesByName {
  const byName = new Map<string, string[]>();
  for (const { name, date } of holidays) {
    const known = byName.get(name) ?? [];
    known.push(date);
    byName.set(name, known);
  }
  return byName;
}
