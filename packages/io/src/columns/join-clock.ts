import { DAY, parseIso } from "@foresail/core/internal";
import { type Clock, parseClock } from "../cells/clock.js";
import { timeWordOf } from "../cells/headings.js";
import { isoWriter } from "../cells/written-date.js";
import { remembering } from "../remembering.js";
import { warnOfVagueZone } from "./date-column.js";
import { mapCells, sampleCells, type TextColumn } from "./text-column.js";
import type { TypedColumn } from "./typed-column.js";

/** Enough for the dates of a shuffled table to repeat. */
const SAMPLE_ROWS = 5000;
/** A few rows may repeat a time by mistake, or when the clocks go back. */
const LEAST_DISTINCT = 0.9;
/** Spreadsheets may write a date with its midnight. */
const BARE_DATE = /^\d{4}-\d\d-\d\d(?:T00:00:00)?$/;

/** Makes one column, in the place of the dates, of a column of dates and one of times of day. */
export function joinClockColumn(columns: readonly TypedColumn[]): readonly TypedColumn[] {
  const dates = columns.find(holdsBareDates);
  const clocks = dates && columns.find((other) => !other.isTime && completes(dates, other.source));
  if (!dates || !clocks) return columns;
  const joined = { ...dates, values: joinCells(dates, clocks.source) };
  return columns
    .filter((column) => column !== clocks)
    .map((column) => (column === dates ? joined : column));
}

function holdsBareDates({ isTime, values }: TypedColumn): boolean {
  if (!isTime) return false;
  const sample = [...values.slice(0, SAMPLE_ROWS)].filter((value) => value !== null);
  const bare = sample.filter((value) => typeof value === "string" && BARE_DATE.test(value));
  return bare.length > sample.length * LEAST_DISTINCT;
}

/** A time of sunrise is a clock time too, but it does not tell the rows of one day apart. */
function completes(dates: TypedColumn, column: TextColumn): boolean {
  const sample = sampleCells(column);
  const clocks = sample.filter(clockParser(column));
  if (clocks.length <= sample.length / 2) return false;

  const days = [...dates.values.slice(0, SAMPLE_ROWS)];
  const distinctDays = new Set(days).size;
  const distinctTimes = new Set(days.map((day, row) => `${day} ${column.at(row)}`)).size;
  const word = timeWordOf(column.heading);
  if (word === "clock" || word === "hour" || column.heading === "") {
    return distinctTimes > distinctDays || parseClock(clocks[0]) !== null;
  }
  return distinctDays < distinctTimes * LEAST_DISTINCT;
}

/** Under a heading such as `hour`, a whole number is a clock time too. */
function clockParser({ heading }: TextColumn): (cell: string) => Clock | null {
  const holdsHours = timeWordOf(heading) === "hour";
  return remembering((cell) => parseClock(holdsHours && /^\d+$/.test(cell) ? `${cell}:00` : cell));
}

function joinCells(dates: TypedColumn, column: TextColumn): (string | null)[] {
  const clocks = mapCells(column, clockParser(column));
  warnOfVagueZone(column, clocks);
  const midnightOf = remembering((date: string) => parseIso(date)?.wallTime ?? NaN);
  const writeIso = isoWriter();
  return clocks.map((clock, row) => {
    const [date, cell] = [dates.values[row], column.at(row)];
    if (date === null || cell === null) return null;
    const midnight = midnightOf(String(date));
    if (clock && midnight % DAY === 0) return writeIso(midnight + clock.time, clock.offset);
    return `${date}, ${cell}`;
  });
}
