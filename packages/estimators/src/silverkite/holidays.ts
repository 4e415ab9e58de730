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

export type HolidaySettings = ParamValues<typeof holidayParams>;

type CalendarSettings = Pick<HolidaySettings, "holidayCalendar" | "holidayLookupCountries">;

export interface Holiday {
  readonly country: string;
  readonly name: string;
  readonly date: string;
}

export type DatesByName = Map<string, readonly string[]>;

export interface HolidayEvent {
  readonly dates: readonly string[];
  readonly daysBefore: number;
  readonly daysAfter: number;
}

/** Ends the name of a day off that stands in for a holiday. */
export const OBSERVED = " (Observed)";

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
  const byName = datesByName(lookUpHolidays(settings));
  const { separate, rest } = setApart(byName, settings.holidaysToModelSeparately);
  if (rest.size > 0) separate.set("Other", [...rest.values()].flat());
  for (const name of Object.keys(settings.holidayPrePostNumDict ?? {})) {
    if (separate.has(name)) continue;
    const message = `holidayPrePostNumDict has ${quote(name)}, which is not modelled separately.`;
    warn("UNKNOWN_HOLIDAY", `${message} Add it to holidaysToModelSeparately.`);
  }
  return withWindows(separate, settings);
}

/** An event for each name, under its key and with the window that the settings give it. */
export function withWindows(
  byName: DatesByName,
  settings: HolidaySettings,
): Map<string, HolidayEvent> {
  const windows = new Map(Object.entries(settings.holidayPrePostNumDict ?? {}));
  const usual = [settings.holidayPreNumDays, settings.holidayPostNumDays];
  const events = new Map<string, HolidayEvent>();
  for (const [name, dates] of byName) {
    const [daysBefore, daysAfter] = windows.get(name) ?? usual;
    events.set(holidayKey(name), { dates: [...new Set(dates)], daysBefore, daysAfter });
  }
  return events;
}

export function holidayKey(name: string): string {
  return name.replaceAll("'", "");
}

/** Parts the holidays that are chosen to be modelled separately from the rest. */
export function setApart(
  byName: DatesByName,
  choice: HolidaySettings["holidaysToModelSeparately"],
): { separate: DatesByName; rest: DatesByName } {
  const known = [...byName.keys()];
  const separate: DatesByName = new Map();
  const rest = new Map(byName);
  for (const name of new Set(separateNames(choice, known))) {
    const isShortForm = name === "Easter Monday" && Array.isArray(choice);
    const spellings = isShortForm ? [name, BRITISH_EASTER_MONDAY] : [name];
    const dates = spellings.flatMap((spelling) => rest.get(spelling) ?? []);
    for (const spelling of spellings) rest.delete(spelling);
    if (dates.length > 0) separate.set(name, dates);
    else if (choice !== "auto") warnOfAbsent(name, known);
  }
  return { separate, rest };
}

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

function separateNames(
  choice: HolidaySettings["holidaysToModelSeparately"],
  known: readonly string[],
): readonly string[] {
  if (choice === "auto") return MAJOR_HOLIDAYS;
  return choice === "ALL_HOLIDAYS_IN_COUNTRIES" ? known : (choice ?? []);
}

function warnOfAbsent(name: string, known: readonly string[]): void {
  const message = `The holiday ${quote(name)} never occurs in the chosen countries.`;
  warn("UNKNOWN_HOLIDAY", `${message} ${suggest(name, known)}`);
}
