import { ForesailError } from "../errors.js";
import { quote } from "../wording.js";
import { DAY, dayOfDate, daysInMonth, HOUR, MINUTE, SECOND, timeOfDay } from "./civil.js";
import {
  formatOffset,
  fromWallTime,
  parseOffset,
  type TimeZone,
  toCalendarTime,
  toWallTime,
} from "./zone.js";

/** An ISO 8601 text, a Date or epoch milliseconds. */
export type TimeInput = string | number | Date;

interface IsoTime {
  readonly wallTime: number;
  /** Milliseconds ahead of UTC, if the text says. */
  readonly offset: number | null;
}

const CODE_OF_ZERO = 48;
const DATE = String.raw`(\d{4})(?:[-/](\d{1,2})(?:[-/](\d{1,2})`;
// A hyphen may stand before the hour because Greykite's configs write 2019-08-01-00.
const CLOCK = String.raw`[T -](\d{1,2})(?::(\d{2})(?::(\d{2})(\.\d+)?)?)?`;
const ZONE = String.raw` ?(Z|UTC|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d(?::[0-5]\d)?)?)`;
const ISO_TIME = new RegExp(`^${DATE}(?:${CLOCK}(?:${ZONE})?)?)?)?$`, "i");
const FIXED_WIDTH =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\dZ?)?$/;

/** Reads a year-first date with an optional time and offset, or returns null. */
export function parseIso(text: string): IsoTime | null {
  return parseFixedWidth(text) ?? parseAnyWidth(text);
}

/** The usual forms have each field in a known place, which shows in a table of a million rows. */
function parseFixedWidth(text: string): IsoTime | null {
  if (!FIXED_WIDTH.test(text)) return null;
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (day > 28 && day > daysInMonth(year, month)) return null;
  const midnight = dayOfDate(year, month, day) * DAY;
  if (text.length === 10) return { wallTime: midnight, offset: null };
  const clock =
    twoDigits(text, 11) * HOUR + twoDigits(text, 14) * MINUTE + twoDigits(text, 17) * SECOND;
  return { wallTime: midnight + clock, offset: text.length === 19 ? null : 0 };
}

function twoDigits(text: string, at: number): number {
  return 10 * (text.charCodeAt(at) - CODE_OF_ZERO) + text.charCodeAt(at + 1) - CODE_OF_ZERO;
}

function parseAnyWidth(text: string): IsoTime | null {
  const match = ISO_TIME.exec(text.trim());
  if (!match) return null;
  const year = wholeNumber(match[1]);
  const month = wholeNumber(match[2] ?? "1");
  const day = wholeNumber(match[3] ?? "1");
  const hour = wholeNumber(match[4] ?? "0");
  const minute = wholeNumber(match[5] ?? "0");
  const second = wholeNumber(match[6] ?? "0");
  const isDay = day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
  if (month < 1 || month > 12 || !isDay || hour > 23 || minute > 59 || second >= 60) return null;

  const fraction = match[7] === undefined ? 0 : Math.round(Number(match[7]) * SECOND);
  const clock = hour * HOUR + minute * MINUTE + second * SECOND + fraction;
  const offset = match[8] === undefined ? null : parseOffset(match[8]);
  return { wallTime: dayOfDate(year, month, day) * DAY + clock, offset };
}

/** Several times faster than `Number`, which shows in a table of a million rows. */
function wholeNumber(digits: string): number {
  let value = 0;
  for (let i = 0; i < digits.length; i++) value = 10 * value + digits.charCodeAt(i) - CODE_OF_ZERO;
  return value;
}

/**
 * One time as it is stored in a series with this zone. Text without an offset is local to it; a
 * Date or a number is an instant, which a series with no zone reads in UTC.
 */
export function parseTime(value: TimeInput, zone: TimeZone): number {
  if (typeof value === "string") {
    const iso = parseIso(value);
    if (iso && (iso.offset === null || zone === null)) return fromWallTime(iso.wallTime, zone);
    if (iso) return iso.wallTime - (iso.offset ?? 0);
  } else if (Number.isFinite(value instanceof Date ? value.getTime() : value)) {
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
  if (asDate && timeOfDay(toCalendarTime(time, zone)) === 0)
    return text.slice(0, text.indexOf("T"));
  const local = text.replace(/(\.000)?Z$/, "");
  return zone === null ? local : local + formatOffset(wallTime - time);
}
