import { ForesailError } from "../errors.js";
import { DAY, dayOfDate, END_OF_TIME, MINUTE, START_OF_TIME, timeOfDay } from "../time/civil.js";
import { parseIso } from "../time/timestamp.js";
import { formatOffset, fromWallTime, type TimeZone } from "../time/zone.js";
import { warn } from "../warnings.js";
import { quote } from "../wording.js";
import { isBlank, noRows, type RawColumns } from "./table.js";
import type { TimeColumn } from "./timed-rows.js";

/** The cells of a time column that are not blank. */
interface TimeCells {
  readonly name: string;
  readonly cells: readonly unknown[];
  readonly tableRows: Int32Array;
}

/** As milliseconds, smaller numbers lie within three years of 1970. They are likelier seconds. */
const SMALLEST_PLAIN_EPOCH = 1e11;
const OUT_OF_CALENDAR = "is not within the years 0 to 9999. Correct it, or remove the row.";
const HOW_TO_WRITE = "Write times like 2024-01-31 or 2024-01-31T13:00:00.";

/** Whether a column's first value is a date, or a time written as text. */
export function startsWithTime(values: ArrayLike<unknown>): boolean {
  const first = Array.prototype.find.call(values, (value) => !isBlank(value));
  if (typeof first === "string") return first.trim().length > 4 && parseIso(first) !== null;
  return first instanceof Date;
}

interface Reading {
  /** If undefined, the offsets in the texts decide it; if null, their clock times are kept. */
  readonly zone: TimeZone | undefined;
  /** The rows to read, if not all. */
  readonly rows?: Int32Array;
}

/** Reads ISO texts, Dates, years or epoch milliseconds. */
export function readTimes(table: RawColumns, name: string, { zone, rows }: Reading): TimeColumn {
  const column = timeCellsOf(table, name, rows);
  const { cells, tableRows } = column;
  if (cells.every(Number.isFinite)) {
    const timeZone = zone ?? null;
    return { time: readNumericTimes(column, timeZone), timeZone, tableRows };
  }
  const readings = readCells(column);
  const timeZone = zone === undefined ? zoneOfOffsets(column, readings) : zone;
  const time = timeZone === null ? readings.clock : toInstants(readings, timeZone);
  return { time, timeZone, tableRows };
}

/** Leaves out the rows that hold nothing at all. */
function timeCellsOf(table: RawColumns, name: string, rows: Int32Array | undefined): TimeCells {
  const values = table.get(name) ?? [];
  const columns = [...table.values()];
  const allRows = new Int32Array((rows ?? values).length);
  let count = 0;
  for (let index = 0; index < allRows.length; index++) {
    const row = rows ? rows[index] : index;
    if (!isBlank(values[row])) allRows[count++] = row;
    else if (!columns.every((column) => isBlank(column[row]))) {
      throw badTime(name, row, "is empty. Give it a time, or remove the row.");
    }
  }
  if (count === 0) throw noRows();
  const tableRows = allRows.subarray(0, count);
  const needsNoCopy = Array.isArray(values) && count === values.length;
  const cells = needsNoCopy ? values : Array.from(tableRows, (row) => values[row]);
  return { name, cells, tableRows };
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

function readCells({ name, cells, tableRows }: TimeCells): Readings {
  const clock = new Float64Array(cells.length);
  const offsets = new Float64Array(cells.length).fill(INSTANT);
  cells.forEach((cell, row) => {
    if (cell instanceof Date && !Number.isNaN(cell.getTime())) {
      if (!isInCalendar(cell.getTime())) throw badTime(name, tableRows[row], OUT_OF_CALENDAR);
      clock[row] = cell.getTime();
      return;
    }
    const iso = typeof cell === "string" ? parseIso(cell) : null;
    if (!iso) {
      const finding = `has ${quote(cell)}, which is not a time.`;
      throw badTime(name, tableRows[row], `${finding} ${HOW_TO_WRITE}`);
    }
    clock[row] = iso.wallTime;
    offsets[row] = iso.offset ?? LOCAL;
  });
  return { clock, offsets };
}

function zoneOfOffsets({ name, tableRows }: TimeCells, { clock, offsets }: Readings): TimeZone {
  const first = offsets.findIndex(Number.isFinite);
  if (first < 0) return null;
  if (offsets.includes(LOCAL)) {
    const finding = `has no UTC offset, but row ${tableRows[first] + 1} has one.`;
    const remedy = "Give every row an offset, or state the time zone.";
    throw badTime(name, tableRows[offsets.indexOf(LOCAL)], `${finding} ${remedy}`).with({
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
  const rowsOfRepeatedTime = new Map<number, number[]>();
  const instants = clock.map((wallTime, row) => {
    if (offsets[row] === INSTANT) return wallTime;
    if (offsets[row] !== LOCAL) return wallTime - offsets[row];
    const earlier = fromWallTime(wallTime, zone, "first");
    if (earlier !== fromWallTime(wallTime, zone, "second")) {
      const rows = rowsOfRepeatedTime.get(wallTime) ?? [];
      rows.push(row);
      rowsOfRepeatedTime.set(wallTime, rows);
    }
    return earlier;
  });
  // When the clocks go back, a local time rightly appears twice: half of its rows are the later.
  const isNewestFirst = clock[0] > clock[clock.length - 1];
  for (const [wallTime, rows] of rowsOfRepeatedTime) {
    if (isNewestFirst) rows.reverse();
    for (const row of rows.slice(Math.ceil(rows.length / 2))) {
      instants[row] = fromWallTime(wallTime, zone, "second");
    }
  }
  return instants;
}

function isInCalendar(time: number): boolean {
  return time >= START_OF_TIME && time < END_OF_TIME;
}

function badTime(name: string, row: number, finding: string): ForesailError {
  const reason = `Row ${row + 1} of the time column ${quote(name)} ${finding}`;
  return new ForesailError("INVALID_DATA", reason);
}

function readNumericTimes({ name, cells, tableRows }: TimeCells, zone: TimeZone): Float64Array {
  const numbers = cells as readonly number[];
  if (numbers.every((number) => Number.isInteger(number) && number >= 1000 && number <= 9999)) {
    return Float64Array.from(numbers, (year) => fromWallTime(dayOfDate(year, 1, 1) * DAY, zone));
  }
  const outside = numbers.findIndex((number) => !isInCalendar(number));
  if (outside >= 0) {
    const finding = `has ${numbers[outside]}, which as epoch milliseconds ${OUT_OF_CALENDAR}`;
    throw badTime(name, tableRows[outside], finding);
  }
  const isPlausible =
    numbers.some((number) => Math.abs(number) >= SMALLEST_PLAIN_EPOCH) ||
    numbers.every((number) => number % MINUTE === 0);
  if (isPlausible) return new Float64Array(numbers).map(Math.round);
  throw new ForesailError(
    "INVALID_DATA",
    `The time column ${quote(name)} holds numbers such as ${numbers.at(-1)}, which are neither ` +
      `years nor epoch milliseconds. If they are epoch seconds, multiply them by 1000. ${HOW_TO_WRITE}`,
  );
}
