import { type DayByOrder, parseCalendarDate } from "./calendar-date.js";
import { type Clock, parseClock } from "./clock.js";

/** A date and time taken apart, before the order of its day and month is known. */
export interface WrittenDate {
  readonly days: DayByOrder;
  readonly clock: Clock | null;
}

const LONGEST_DATE = 60;
const BEFORE_CLOCK = /(?:,? (?:at )?|(?<=\d)[t_])(?=\d\d?(?::\d\d| ?[ap]\.?m))/;
const COMPACT_CLOCK = /(?<=^\d{8}t)(\d\d)(\d\d)(\d\d)?/;

export function parseDate(cell: string): WrittenDate | null {
  if (cell.length > LONGEST_DATE || !/\d/.test(cell)) return null;
  const text = cell
    .toLowerCase()
    .replaceAll(/\s+/g, " ")
    .replace(COMPACT_CLOCK, (_, hour, minute, second = "00") => `${hour}:${minute}:${second}`);
  const gap = BEFORE_CLOCK.exec(text);
  const days = parseCalendarDate(gap ? text.slice(0, gap.index) : text);
  const clock = gap && parseClock(text.slice(gap.index + gap[0].length));
  return days && (clock || !gap) ? { days, clock } : null;
}

/** `2024-01-31T13:00:00`, or `2024-01-31` without the clock. */
export function isoText(wallTime: number, hasClock: boolean): string {
  const text = new Date(wallTime).toISOString();
  if (!hasClock) return text.slice(0, 10);
  return text.slice(0, text.endsWith(".000Z") ? -5 : -1);
}
