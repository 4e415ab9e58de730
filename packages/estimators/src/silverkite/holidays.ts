import {
  ForesailError,
  type Frame,
  type HolidayCalendar,
  intRange,
  type ParamValues,
  param,
  warn,
} from "@foresail/core";
import { dateOfDay, dayNumber, quote, repeatWarnings, suggest } from "@foresail/core/internal";

const names = param.list(param.string());
const windowDays = param.integer({ min: 0, max: 366 });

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

export const holidayParams = {
  /** The holidays' dates, from `loadCalendar` in `@foresail/holidays`. Without it there are none. */
  holidayCalendar: calendar.orNull(),
  /** The countries whose holidays count. `auto` means all those of the calendar. */
  holidayLookupCountries: names.or(param.oneOf("auto")).orNull().default("auto"),
  /** The holidays with an effect of their own; the others share one. `auto` means ten major ones. */
  holidaysToModelSeparately: names
    .or(param.oneOf("auto", "ALL_HOLIDAYS_IN_COUNTRIES"))
    .orNull()
    .default("auto"),
  /** The days before a holiday that each have an effect too. */
  holidayPreNumDays: windowDays.default(2).tune(intRange(0, 4)),
  /** The days after a holiday that each have an effect too. */
  holidayPostNumDays: windowDays.default(2).tune(intRange(0, 4)),
  /** Other numbers of days, before and after, for single holidays by name. */
  holidayPrePostNumDict: param.record(param.pair(windowDays)).orNull(),
};

type HolidaySettings = ParamValues<typeof holidayParams>;

export interface HolidayEvent {
  readonly dates: readonly string[];
  readonly daysBefore: number;
  readonly daysAfter: number;
}

const BRITISH_EASTER_MONDAY = "Easter Monday [England, Wales, Northern Ireland]";

const MAJOR_HOLIDAYS = [
  "New Year's Day",
  "Chinese New Year",
  "Christmas Day",
  "Independence Day",
  "Thanksgiving",
  "Labor Day",
  "Good Friday",
  BRITISH_EASTER_MONDAY,
  "Memorial Day",
  "Veterans Day",
];

/** An event for each holiday that is modelled separately, and `Other` for the rest. */
export function holidayEvents(settings: HolidaySettings): Map<string, HolidayEvent> {
  const remaining = datesByName(settings);
  const known = [...remaining.keys()];
  const windows = new Map(Object.entries(settings.holidayPrePostNumDict ?? {}));
  const events = new Map<string, HolidayEvent>();
  const add = (name: string, dates: readonly string[]): void => {
    const usual = [settings.holidayPreNumDays, settings.holidayPostNumDays];
    const [daysBefore, daysAfter] = windows.get(name) ?? usual;
    windows.delete(name);
    events.set(name.replaceAll("'", ""), { dates: [...new Set(dates)], daysBefore, daysAfter });
  };

  for (const name of new Set(separateNames(settings, known))) {
    const isShortForm =
      name === "Easter Monday" && Array.isArray(settings.holidaysToModelSeparately);
    const spellings = isShortForm ? [name, BRITISH_EASTER_MONDAY] : [name];
    const dates = spellings.flatMap((spelling) => remaining.get(spelling) ?? []);
    for (const spelling of spellings) remaining.delete(spelling);
    if (dates.length > 0) add(name, dates);
    else if (settings.holidaysToModelSeparately !== "auto") warnOfAbsent(name, known);
  }
  if (remaining.size > 0) add("Other", [...remaining.values()].flat());
  for (const name of windows.keys()) {
    const message = `holidayPrePostNumDict has ${quote(name)}, which is not modelled separately.`;
    warn("UNKNOWN_HOLIDAY", `${message} Add it to holidaysToModelSeparately.`);
  }
  return events;
}

/** Outside the calendar's years every day would pass for an ordinary one. */
export function checkCalendarCovers(rows: Frame, settings: HolidaySettings): void {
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

function countriesOf({
  holidayLookupCountries,
  holidayCalendar,
}: HolidaySettings): readonly string[] {
  if (holidayLookupCountries === "auto") return Object.keys(holidayCalendar?.countries ?? {});
  return holidayLookupCountries ?? [];
}

function datesByName(settings: HolidaySettings): Map<string, string[]> {
  if (countriesOf(settings).length > 0) repeatWarnings(settings.holidayCalendar?.warnings ?? []);
  const byName = new Map<string, string[]>();
  const countries: HolidayCalendar["countries"] = settings.holidayCalendar?.countries ?? {};
  for (const country of countriesOf(settings)) {
    if (!Object.hasOwn(countries, country)) {
      throw new ForesailError(
        "INVALID_PARAMETER",
        `holidayLookupCountries has ${quote(country)}, which holidayCalendar lacks. ` +
          "Load that country with loadCalendar from @foresail/holidays, and pass the result.",
      );
    }
    const { dates, names } = countries[country];
    names.forEach((name, index) => {
      const known = byName.get(name) ?? [];
      known.push(dates[index]);
      byName.set(name, known);
    });
  }
  return byName;
}

function separateNames(settings: HolidaySettings, known: readonly string[]): readonly string[] {
  const choice = settings.holidaysToModelSeparately;
  if (choice === "auto") return MAJOR_HOLIDAYS;
  return choice === "ALL_HOLIDAYS_IN_COUNTRIES" ? known : (choice ?? []);
}

function warnOfAbsent(name: string, known: readonly string[]): void {
  const message = `The holiday ${quote(name)} never occurs in the chosen countries.`;
  warn("UNKNOWN_HOLIDAY", `${message} ${suggest(name, known)}`);
}
