import { DAY, dayNumber, dayOfDate } from "@foresail/core/internal";
import type { HolidaysTypes } from "date-holidays";
import type { DayOff } from "./day-off.js";
import { rulebookOf } from "./rulebook.js";

const cache = new Map<string, readonly DayOff[]>();

/** The days of a calendar's public holidays in the years `from` to `to`, in no special order. */
export function daysOff(code: string, from: number, to: number): DayOff[] {
  const days: DayOff[] = [];
  // A holiday of several days may have begun in the year before.
  for (let year = from - 1; year <= to; year++) {
    const key = `${code} ${year}`;
    const ofYear = cache.get(key) ?? holidaysBeginningIn(code, year);
    cache.set(key, ofYear);
    days.push(...ofYear);
  }
  const [first, last] = [dayOfDate(from, 1, 1), dayOfDate(to, 12, 31)];
  return days.filter(({ day }) => day >= first && day <= last);
}

function holidaysBeginningIn(code: string, year: number): DayOff[] {
  const rulebook = rulebookOf(code);
  const computed = rulebook.adjustments.computedDays?.(year) ?? [];
  return [...rulebook.holidaysIn(year).flatMap(daysOf), ...computed];
}

/**
 * The days that an entry covers for more than half. That leaves out afternoons off, and the
 * evening on which an Islamic or Hebrew day begins.
 */
function daysOf(entry: HolidaysTypes.Holiday): DayOff[] {
  const [start, end] = [entry.start.getTime(), entry.end.getTime()];
  const days: DayOff[] = [];
  for (let day = dayNumber(start); day * DAY < end; day++) {
    const covered = Math.min(end, (day + 1) * DAY) - Math.max(start, day * DAY);
    if (covered > DAY / 2) days.push({ day, name: entry.name });
  }
  return days;
}
