import { intRange, type ParamValues, param, warn } from "@foresail/core";
import { quote, suggest } from "@foresail/core/internal";
import {
  calendarParams,
  type DatesByName,
  datesByName,
  lookUpHolidays,
} from "../holiday-calendar.js";

const names = param.list(param.string());
const windowDays = param.integer({ min: 0, max: 366 });

export const holidayParams = {
  ...calendarParams,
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
