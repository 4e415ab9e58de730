import { aggregates } from "../aggregates.js";
import { commonest } from "../commonest.js";
import { formatTime } from "../time/timestamp.js";
import { warn } from "../warnings.js";
import { countOf } from "../wording.js";
import { type Categories, type Column, isNumeric } from "./column.js";
import type { Aggregation } from "./frame-options.js";
import type { Merging } from "./layout.js";
import { pickRows, runStarts, type TimedRows } from "./timed-rows.js";

/** Leaves one row for each timestamp. */
export function mergeDuplicates(rows: TimedRows, { column, duplicates }: Merging): TimedRows {
  const starts = runStarts(rows.time);
  if (starts.length === rows.time.length) return rows;
  if (duplicates === "sum" || duplicates === "mean") {
    return mergeRuns(rows, starts, { column, aggregation: duplicates });
  }
  if (duplicates === "last") {
    const ends = starts.map((_, run) => (starts[run + 1] ?? rows.time.length) - 1);
    return pickRows(rows, ends);
  }
  if (duplicates === null) warnOfDuplicates(rows, rows.time.length - starts.length);
  return pickRows(rows, starts);
}

function warnOfDuplicates({ time, timeZone, tableRows }: TimedRows, count: number): void {
  const first = time.findIndex((value, row) => value === time[row - 1]);
  warn(
    "REPEATED_TIMESTAMPS",
    `Dropped ${countOf(count, "row")} that repeated an earlier row's timestamp, such as row ` +
      `${tableRows[first] + 1} at ${formatTime(time[first], timeZone, true)}. ` +
      "Set duplicates to sum, mean, first or last to choose what is kept, or group by the " +
      "column that tells several series apart.",
  );
}

/**
 * Makes one row of each run of rows, at the time of its first. `column` is summed up by
 * `aggregation`, other numbers by their mean, and categories by their commonest value.
 */
export function mergeRuns(
  rows: TimedRows,
  starts: Int32Array,
  { column, aggregation }: Pick<Merging, "column" | "aggregation">,
): TimedRows {
  const columns = new Map<string, Column>();
  for (const [name, values] of rows.columns) {
    const how = (name === column ? aggregation : null) ?? "mean";
    columns.set(
      name,
      isNumeric(values) ? mergeNumbers(values, starts, how) : mergeCategories(values, starts),
    );
  }
  return { ...pickRows({ ...rows, columns: new Map() }, starts), columns };
}

function mergeNumbers(values: Float64Array, starts: Int32Array, how: Aggregation): Float64Array {
  const aggregate = aggregateOf(how);
  return new Float64Array(starts.length).map((_, run) => {
    const known: number[] = [];
    for (let row = starts[run]; row < (starts[run + 1] ?? values.length); row++) {
      if (!Number.isNaN(values[row])) known.push(values[row]);
    }
    return known.length > 0 ? aggregate(known) : NaN;
  });
}

function aggregateOf(how: Aggregation): (known: readonly number[]) => number {
  if (how === "first") return (known) => known[0];
  if (how === "last") return (known) => known[known.length - 1];
  return aggregates.resolve(how);
}

function mergeCategories(column: Categories, starts: Int32Array): Categories {
  const codes = starts.map((start, run) => {
    const known = column.codes.subarray(start, starts[run + 1]).filter((code) => code >= 0);
    return commonest(known)?.value ?? -1;
  });
  return { ...column, codes };
}
