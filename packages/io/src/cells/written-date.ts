import { DAY, dayNumber, timeOfDay } from "@foresail/core/internal";
import { remembering } from "../remembering.js";
import { type DayByOrder, parseCalendarDate } from "./calendar-date.js";
import { type Clock, parseClock } from "./clock.js";

/** A date and time taken apart, before the order of its day and month is known. */
interface WrittenDate {
  readonly days: DayByOrder;
  readonly clock: Clock | null;
}

const LONGEST_DATE = 100;
const BEFORE_CLOCK = /(?:,? (?:at |- )?|(?<=\d)[t_])(?=\d\d?(?:[:h]\d\d| ?[ap]\.?m))/;
const COMPACT_CLOCK = /(?<=^\d{8}t)(\d\d)(\d\d)(\d\d)?/;
/** As the Unix command writes it: `wed jan 31 13:00:00 utc 2024`. */
const YEAR_AFTER_CLOCK = /^(\D+ \d\d?)( \d\d:\d\d:\d\d(?: [a-z]+)?)( \d{4})$/;

export function parseDate(cell: string): WrittenDate | null {
  return parseWith(cell, parseCalendarDate, parseClock);
}

/** `parseDate` for the cells of one column, which repeat their days and clock times. */
export function dateParser(): (cell: string) => WrittenDate | null {
  const [daysOf, clockOf] = [remembering(parseCalendarDate), remembering(parseClock)];
  return (cell) => parseWith(cell, daysOf, clockOf);
}

function parseWith(
  cell: string,
  daysOf: typeof parseCalendarDate,
  clockOf: typeof parseClock,
): WrittenDate | null {
  if (cell.length > LONGEST_DATE || !/\d/.test(cell)) return null;
  const text = inUsualShape(cell.toLowerCase());
  const gap = BEFORE_CLOCK.exec(text);
  const days = daysOf(gap ? text.slice(0, gap.index) : text);
  const clock = gap && clockOf(text.slice(gap.index + gap[0].length));
  return days && (clock || !gap) ? { days, clock } : null;
}

function inUsualShape(text: string): string {
  if (/^[\d./-]+(?: [\d:]+)?$/.test(text)) return text;
  return text
    .replaceAll(/\s+/g, " ")
    .replace(COMPACT_CLOCK, (_, hour, minute, second = "00") => `${hour}:${minute}:${second}`)
    .replace(YEAR_AFTER_CLOCK, "$1$3$2");
}

/** `2024-01-31T13:00:00`, or `2024-01-31` without the clock. */
export function isoText(wallTime: number, hasClock: boolean): string {
  const text = new Date(wallTime).toISOString();
  if (!hasClock) return text.slice(0, 10);
  return text.slice(0, text.endsWith(".000Z") ? -5 : -1);
}

/** `isoText` for the times of one column. A time has a clock if it has an offset, even "". */
export function isoWriter(): (wallTime: number, offset?: string) => string {
  const dateText = remembering((day: number) => isoText(day * DAY, false));
  const clockText = remembering((time: number) => isoText(time, true).slice(10));
  return (wallTime, offset) => {
    const date = dateText(dayNumber(wallTime));
    if (offset === undefined) return date;
    // Joining makes one flat string, where adding would keep a tree of its parts.
    return [date, clockText(timeOfDay(wallTime)), offset].join("");
  };
}
