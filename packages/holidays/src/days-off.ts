import { DAY, dayNumber } from "@foresail/core/internal";
import Holidays, { type HolidaysTypes } from "date-holidays";
import { ADJUSTMENTS, type Adjustments } from "./adjustments.js";

type Entry = HolidaysTypes.Holiday;

/** One day of one holiday. */
export interface DayOff {
  /** Such as `2024-12-25`. */
  readonly date: string;
  readonly name: string;
}

const SUBSTITUTE_SUFFIX = " (substitute day)";

const cache = new Map<string, readonly DayOff[]>();

/** The days of a country's public holidays in the years `from` to `to`, in no special order. */
export function daysOff(code: string, from: number, to: number): DayOff[] {
  const days: DayOff[] = [];
  // A holiday of several days may have begun in the year before.
  for (let year = from - 1; year <= to; year++) {
    const key = `${code} ${year}`;
    const ofYear = cache.get(key) ?? holidaysBeginningIn(code, year);
    cache.set(key, ofYear);
    days.push(...ofYear);
  }
  return days.filter(({ date }) => date >= `${from}-01-01` && date <= `${to}-12-31`);
}

function holidaysBeginningIn(code: string, year: number): DayOff[] {
  const adjustments = ADJUSTMENTS[code] ?? {};
  // In UTC, an entry's start and end read as the country's own clock, with no clock changes.
  const source = new Holidays(code, { languages: "en", timezone: "UTC" });
  for (const [rule, holiday] of Object.entries(adjustments.addedRules ?? {})) {
    source.setHoliday(rule, { ...holiday, type: "public" });
  }
  return source
    .getHolidays(year)
    .filter(({ type, rule }) => type === "public" && !adjustments.ignoredRules?.test(rule))
    .flatMap((entry) => datesOf(entry).map((date) => ({ date, name: nameOf(entry, adjustments) })));
}

/**
 * The dates that an entry covers for more than half. That leaves out afternoons off, and the
 * evening on which an Islamic or Hebrew day begins.
 */
function datesOf(entry: Entry): string[] {
  const [start, end] = [entry.start.getTime(), entry.end.getTime()];
  const dates: string[] = [];
  for (let midnight = dayNumber(start) * DAY; midnight < end; midnight += DAY) {
    const covered = Math.min(end, midnight + DAY) - Math.max(start, midnight);
    if (covered > DAY / 2) dates.push(new Date(midnight).toISOString().slice(0, 10));
  }
  return dates;
}

function nameOf(entry: Entry, { names, namesByRule }: Adjustments): string {
  const plain = entry.name
    .replace(SUBSTITUTE_SUFFIX, "")
    .replaceAll("’", "'")
    .replaceAll(/ *\/ */g, ", ");
  const name = namesByRule?.[entry.rule] ?? names?.[plain] ?? plain;
  return entry.substitute ? `${name} (Observed)` : name;
}
