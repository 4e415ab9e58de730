import { ForesailError } from "../errors.js";
import { DAY, dayOfDate, MINUTE, timeOfDay } from "../time/civil.js";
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
const HOW_TO_WRITE = "Write times like 2024-01-31 or 2024-01-31T13:00:00.";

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
  const empty = cells.findIndex(isBlank);
  if (empty >= 0) throw badTime(name, empty, "is empty. Give it a time, or remove the row.");
  if (cells.every(Number.isFinite)) {
    const timeZone = zone ?? null;
    return { times: readNumericTimes(name, cells as number[], timeZone), timeZone };
  }
  const readings = readCells(name, cells);
  const timeZone = zone === undefined ? zoneOfOffsets(name, readings) : zone;
  return { times: timeZone === null ? readings.clock : toInstants(readings, timeZone), timeZone };
}

/** The offset of a text that has none. */
const LOCAL = -Infinity;
/** The offset of a Date, which is an instant and says nothing of its series' zone. */
const INSTANT = Infinity;

interface Readings {
  /** The clock time that each cell shows. A Date's is in UTC. */
  readonly clock: Float64Array;
  /** Each cell's milliseconds ahead of UTC, or else `LOCAL` or `INSTANT`. */
  readonly offsets: Float64Array;
}

function readCells(name: string, cells: readonly unknown[]): Readings {
  const clock = new Float64Array(cells.length);
  const offsets = new Float64Array(cells.length).fill(INSTANT);
  cells.forEach((cell, row) => {
    if (cell instanceof Date && !Number.isNaN(cell.getTime())) {
      clock[row] = cell.getTime();
      return;
    }
    const iso = typeof cell === "string" ? parseIso(cell) : null;
    if (!iso) throw badTime(name, row, `has ${quote(cell)}, which is not a time. ${HOW_TO_WRITE}`);
    clock[row] = iso.wallTime;
    offsets[row] = iso.offset ?? LOCAL;
  });
  return { clock, offsets };
}

function zoneOfOffsets(name: string, { clock, offsets }: Readings): TimeZone {
  const first = offsets.findIndex(Number.isFinite);
  if (first < 0) return null;
  if (offsets.includes(LOCAL)) {
    const finding = `has no UTC offset, but row ${first + 1} has one.`;
    const remedy = "Give every row an offset, or state the time zone.";
    throw badTime(name, offsets.indexOf(LOCAL), `${finding} ${remedy}`).with({
      option: "timeZone",
    });
  }
  if (offsets.every((offset) => offset === offsets[first] || offset === INSTANT)) {
    return formatOffset(offsets[first]);
  }
  // Days across a clock change are regular on the local clock, and would not be in UTC.
  const isDaily = clock.every((time) => timeOfDay(time) === timeOfDay(clock[0]));
  const choice = isDaily ? "their clock times are used" : "UTC is used";
  warn(
    "MIXED_OFFSETS",
    `The times in column ${quote(name)} have several UTC offsets, so ${choice}. ` +
      "Give their time zone to follow its clock changes.",
  );
  return isDaily ? null : "UTC";
}

function toInstants({ clock, offsets }: Readings, zone: string): Float64Array {
  const isNewestFirst = clock[0] > clock[clock.length - 1];
  const seenOnce = new Set<number>();
  return clock.map((wallTime, row) => {
    if (offsets[row] === INSTANT) return wallTime;
    if (offsets[row] !== LOCAL) return wallTime - offsets[row];
    const earlier = fromWallTime(wallTime, zone, "first");
    const later = fromWallTime(wallTime, zone, "second");
    if (earlier === later) return earlier;
    // When the clocks go back, a local time rightly appears twice.
    const isRepeat = seenOnce.has(wallTime);
    seenOnce.add(wallTime);
    return isRepeat === isNewestFirst ? earlier : later;
  });
}

function badTime(name: string, row: number, finding: string): ForesailError {
  const reason = `Row ${row + 1} of the time column ${quote(name)} ${finding}`;
  return new ForesailError("INVALID_DATA", reason);
}

function readNumericTimes(name: string, numbers: number[], zone: TimeZone): Float64Array {
  if (numbers.every((number) => Number.isInteger(number) && number >= 1000 && number <= 9999)) {
    return Float64Array.from(numbers, (year) => fromWallTime(dayOfDate(year, 1, 1) * DAY, zone));
  }
  const isPlausible =
    numbers.every((number) => Math.abs(number) < LARGEST_EPOCH) &&
    (numbers.some((number) => Math.abs(number) >= SMALLEST_PLAIN_EPOCH) ||
      numbers.every((number) => number % MINUTE === 0));
  if (isPlausible) return new Float64Array(numbers).map(Math.round);
  throw new ForesailError(
    "INVALID_DATA",
    `The time column ${quote(name)} holds numbers such as ${numbers.at(-1)}, which are neither ` +
      `years nor epoch milliseconds. If they are epoch seconds, multiply them by 1000. ${HOW_TO_WRITE}`,
  );
}
