import { ForesailError } from "../errors.js";
import { DAY, dayOfDate, MINUTE } from "../time/civil.js";
import { parseIso } from "../time/timestamp.js";
import { formatOffset, fromWallTime, type TimeZone } from "../time/zone.js";
import { warn } from "../warnings.js";
import { quote } from "../wording.js";
import { isBlank } from "./table.js";

export interface TimeColumn {
  readonly times: Float64Array;
  readonly timeZone: TimeZone;
}

/** As milliseconds, smaller numbers lie within three years of 1970. They are likelier seconds. */
const SMALLEST_PLAIN_EPOCH = 1e11;
const LARGEST_EPOCH = 8.64e15;

/** Whether a column's first value is a date, or a time written as text. */
export function startsWithTime(values: ArrayLike<unknown>): boolean {
  const first = Array.prototype.find.call(values, (value) => !isBlank(value));
  if (typeof first === "string") return first.trim().length > 4 && parseIso(first) !== null;
  return first instanceof Date;
}

/**
 * Reads ISO texts, Dates, years or epoch milliseconds. With `zone` undefined, the offsets in the
 * texts decide the zone; with null, they are ignored and the clock times kept.
 */
export function readTimes(
  name: string,
  values: ArrayLike<unknown>,
  zone: TimeZone | undefined,
): TimeColumn {
  const cells = Array.from(values);
  if (cells.every((cell) => typeof cell === "number" && Number.isFinite(cell))) {
    const timeZone = zone ?? null;
    return { times: readNumericTimes(name, cells as number[], timeZone), timeZone };
  }
  const readings = cells.map((cell, row) => readCell(name, cell, row));
  const timeZone = zone === undefined ? zoneOfOffsets(name, readings) : zone;
  const seen = new Set<number>();
  const times = Float64Array.from(readings, ({ wallTime, offset }) => {
    if (timeZone === null) return wallTime;
    if (offset !== null) return wallTime - (offset === "instant" ? 0 : offset);
    // When the clocks go back, a local time rightly appears twice.
    const time = fromWallTime(wallTime, timeZone, seen.has(wallTime) ? "second" : "first");
    seen.add(wallTime);
    return time;
  });
  return { times, timeZone };
}

interface Reading {
  readonly wallTime: number;
  /** A Date is an instant that says nothing of its series' zone. */
  readonly offset: number | null | "instant";
}

function readCell(name: string, cell: unknown, row: number): Reading {
  if (cell instanceof Date && !Number.isNaN(cell.getTime())) {
    return { wallTime: cell.getTime(), offset: "instant" };
  }
  const iso = typeof cell === "string" ? parseIso(cell) : null;
  if (iso) return iso;
  const finding = isBlank(cell) ? "is empty" : `has ${quote(cell)}, which is not a time`;
  throw new ForesailError(
    "INVALID_DATA",
    `Row ${row + 1} of the time column ${quote(name)} ${finding}. ` +
      "Write times like 2024-01-31 or 2024-01-31T13:00:00.",
  );
}

function zoneOfOffsets(name: string, readings: readonly Reading[]): TimeZone {
  const offsets = new Set<number>();
  for (const { offset } of readings) if (typeof offset === "number") offsets.add(offset);
  if (offsets.size <= 1) return offsets.size === 0 ? null : formatOffset([...offsets][0]);
  warn(
    "MIXED_OFFSETS",
    `The times in column ${quote(name)} have several UTC offsets, so UTC is used. ` +
      "Give their time zone to make daily patterns follow the local clock.",
  );
  return "UTC";
}

function readNumericTimes(name: string, numbers: number[], zone: TimeZone): Float64Array {
  if (numbers.every((number) => Number.isInteger(number) && number >= 1000 && number <= 9999)) {
    return Float64Array.from(numbers, (year) => fromWallTime(dayOfDate(year, 1, 1) * DAY, zone));
  }
  const isPlausible =
    numbers.every((number) => Math.abs(number) < LARGEST_EPOCH) &&
    (numbers.some((number) => Math.abs(number) >= SMALLEST_PLAIN_EPOCH) ||
      numbers.every((number) => number % MINUTE === 0));
  if (isPlausible) return Float64Array.from(numbers, Math.round);
  throw new ForesailError(
    "INVALID_DATA",
    `The time column ${quote(name)} holds numbers such as ${numbers.at(-1)}, which are neither ` +
      "years nor epoch milliseconds. Write times like 2024-01-31 or 2024-01-31T13:00:00.",
  );
}
