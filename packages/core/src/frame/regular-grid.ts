import { ForesailError } from "../errors.js";
import { DAY } from "../time/civil.js";
import type { Frequency } from "../time/frequency.js";
import { alignGrid, type Grid, inferGrid } from "../time/infer-frequency.js";
import { formatTime } from "../time/timestamp.js";
import type { TimeZone } from "../time/zone.js";
import { warn } from "../warnings.js";
import { countOf } from "../wording.js";
import type { TimeColumn } from "./read-times.js";

/** The most rows that a series may have once its gaps are filled. */
export const MAX_ROWS = 10_000_000;

const FEWEST_ROWS_TO_INFER = 3;

export interface Placement {
  readonly frequency: Frequency;
  readonly time: Float64Array;
  /** For each point of the grid, its row in the table, or −1 if the table lacks it. */
  readonly rows: Int32Array;
}

/** Sorts rows and puts them on a regular grid, with a warning for whatever is dropped or added. */
export function placeOnGrid(column: TimeColumn, stated: Frequency | undefined): Placement {
  const { timeZone } = column;
  const order = sortedDistinctRows(column);
  const times = new Float64Array(order.length).map((_, i) => column.times[order[i]]);
  const { frequency, anchor } = chooseGrid(times, timeZone, stated);
  const label = (time: number): string => formatTime(time, timeZone, frequency.shortestStep >= DAY);

  const steps = times.map((time) => frequency.stepsBetween(anchor, time, timeZone) ?? NaN);
  const firstOffGrid = steps.findIndex(Number.isNaN);
  const kept = firstOffGrid < 0 ? steps : steps.filter((step) => !Number.isNaN(step));
  if (firstOffGrid >= 0) {
    warn(
      "ROWS_OFF_GRID",
      `Dropped ${countOf(steps.length - kept.length, "row")} not on the grid of frequency ` +
        `${frequency}, the first at ${label(times[firstOffGrid])}.`,
    );
  }

  const length = kept[kept.length - 1] - kept[0] + 1;
  if (length > MAX_ROWS) throw tooManyRows(length, times, order);
  const rows = new Int32Array(length).fill(-1);
  for (let i = 0; i < steps.length; i++) {
    if (!Number.isNaN(steps[i])) rows[steps[i] - kept[0]] = order[i];
  }
  const time = new Float64Array(length).map((_, i) =>
    frequency.advance(anchor, kept[0] + i, timeZone),
  );
  if (length > kept.length) {
    warn(
      "FILLED_GAPS",
      `Added ${countOf(length - kept.length, "empty row")} for absent timestamps, ` +
        `the first at ${label(time[rows.indexOf(-1)])}.`,
    );
  }
  return { frequency, time, rows };
}

/** The table's rows in time order. Of those with one timestamp, the first survives. */
function sortedDistinctRows({ times, timeZone }: TimeColumn): Int32Array {
  const order = new Int32Array(times.length).map((_, row) => row);
  if (times.every((time, row) => row === 0 || time > times[row - 1])) return order;

  order.sort((a, b) => times[a] - times[b] || a - b);
  const isRepeat = (row: number, i: number): boolean => i > 0 && times[row] === times[order[i - 1]];
  const repeats = order.filter(isRepeat);
  if (repeats.length === 0) return order;
  warn(
    "REPEATED_TIMESTAMPS",
    `Dropped ${countOf(repeats.length, "row")} that repeated an earlier row's timestamp, ` +
      `such as row ${repeats[0] + 1} at ${formatTime(times[repeats[0]], timeZone, true)}.`,
  );
  return order.filter((row, i) => !isRepeat(row, i));
}

function chooseGrid(times: Float64Array, zone: TimeZone, stated: Frequency | undefined): Grid {
  const inferred = times.length >= FEWEST_ROWS_TO_INFER ? inferGrid(times, zone) : null;
  if (stated) {
    const grid = alignGrid(stated, times, zone);
    if (grid.share < 0.5) throw offStatedGrid(stated, inferred ?? inferGrid(times, zone));
    if (inferred && !isSameSpacing(stated, inferred.frequency)) {
      const doubt = `although the timestamps suggest ${inferred.frequency}`;
      warn("FREQUENCY_DIFFERS", `Using the frequency ${stated}, ${doubt}.`);
    }
    return grid;
  }
  if (inferred) return inferred;
  throw times.length < FEWEST_ROWS_TO_INFER ? tooFewRows(times.length) : irregular(times, zone);
}

/** `7D` and `W-MON` are one spacing, but `D` and `B` are two. */
function isSameSpacing(a: Frequency, b: Frequency): boolean {
  return (
    a.alias === b.alias || (a.typicalStep === b.typicalStep && a.typicalStep % (7 * DAY) === 0)
  );
}

function offStatedGrid(stated: Frequency, inferred: Grid | null): ForesailError {
  const remedy = inferred ? `They fit ${inferred.frequency}.` : "Move or aggregate them to it.";
  const reason = `Most timestamps are not on the grid of frequency ${stated}. ${remedy}`;
  return new ForesailError("INVALID_DATA", reason, { option: "frequency" });
}

function tooFewRows(count: number): ForesailError {
  return new ForesailError(
    "NOT_ENOUGH_DATA",
    `The table has ${countOf(count, "distinct timestamp")}, too few to show their frequency. ` +
      `Give at least ${FEWEST_ROWS_TO_INFER}, or state the frequency.`,
  );
}

function irregular(times: Float64Array, zone: TimeZone): ForesailError {
  if (zone !== null && inferGrid(times, null)) {
    const reason = `The timestamps are regular in UTC, but not on the clock of ${zone}. Use UTC.`;
    return new ForesailError("INVALID_DATA", reason, { option: "timeZone" });
  }
  const reason = "The timestamps follow no regular frequency. Aggregate them to one, or state it.";
  return new ForesailError("INVALID_DATA", reason, { option: "frequency" });
}

function tooManyRows(length: number, times: Float64Array, order: Int32Array): ForesailError {
  let widest = 1;
  for (let i = 2; i < times.length; i++) {
    if (times[i] - times[i - 1] > times[widest] - times[widest - 1]) widest = i;
  }
  return new ForesailError(
    "LIMIT_EXCEEDED",
    `With its gaps filled the series would have ${length} rows; the limit is ${MAX_ROWS}. ` +
      `Check the timestamps around the widest gap, in rows ${order[widest - 1] + 1} and ` +
      `${order[widest] + 1}.`,
  );
}
