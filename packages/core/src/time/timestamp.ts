import { ForesailError } from "../errors.js";
import { quote } from "../wording.js";
import { DAY, dayOfDate, daysInMonth, HOUR, MINUTE, SECOND, timeOfDay } from "./civil.js";
import { formatOffset, fromWallTime, parseOffset, type TimeZone, toWallTime } from "./zone.js";

/** An ISO 8601 text, a Date or epoch milliseconds. */
export type TimeInput = string | number | Date;

export interface IsoTime {
  readonly wallTime: number;
  /** Milliseconds ahead of UTC, if the text says. */
  readonly offset: number | null;
}

const DATE = String.raw`(\d{4})(?:[-/](\d{1,2})(?:[-/](\d{1,2})`;
// A hyphen may stand before the hour because Greykite's configs write 2019-08-01-00.
const CLOCK = String.raw`[T -](\d{1,2})(?::(\d{2})(?::(\d{2}(?:\.\d+)?))?)?`;
const ZONE = String.raw` ?(Z|UTC|[+-]\d{2}(?::?\d{2})?)`;
const ISO_TIME = new RegExp(`^${DATE}(?:${CLOCK}(?:${ZONE})?)?)?)?$`, "i");

/** Reads a year-first date with an optional time and offset, or returns null. */
export function parseIso(text: string): IsoTime | null {
  const match = ISO_TIME.exec(text.trim());
  if (!match) return null;
  const [year, month, day] = [1, 2, 3].map((group) => Number(match[group] ?? 1));
  const [hour, minute, second] = [4, 5, 6].map((group) => Number(match[group] ?? 0));
  const isDate = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!isDate || hour > 23 || minute > 59 || second >= 60) return null;

  const clock = hour * HOUR + minute * MINUTE + Math.round(second * SECOND);
  const offset = match[7] === undefined ? null : parseOffset(match[7]);
  return { wallTime: dayOfDate(year, month, day) * DAY + clock, offset };
}

/** One time as it is stored in a series with this zone. Text without an offset is local to it. */
export function parseTime(value: TimeInput, zone: TimeZone): number {
  if (typeof value === "string") {
    const iso = parseIso(value);
    if (iso && (iso.offset === null || zone === null)) return fromWallTime(iso.wallTime, zone);
    if (iso) return iso.wallTime - (iso.offset ?? 0);
  } else if (Number.isFinite(Number(value))) {
    return Number(value);
  }
  throw new ForesailError(
    "INVALID_PARAMETER",
    `${quote(value)} is not a time. Write it like 2024-01-31 or 2024-01-31T13:00:00.`,
  );
}

/** `2024-01-31` if `asDate`, else `2024-01-31T13:00:00`, with an offset if there is a zone. */
export function formatTime(time: number, zone: TimeZone, asDate: boolean): string {
  const wallTime = toWallTime(time, zone);
  const text = new Date(wallTime).toISOString();
  if (asDate && timeOfDay(wallTime) === 0) return text.slice(0, text.indexOf("T"));
  const local = text.replace(/(\.000)?Z$/, "");
  return zone === null ? local : local + formatOffset(wallTime - time);
}
