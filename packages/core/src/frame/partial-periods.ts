import { warn } from "../warnings.js";
import { isMissingAt, isNumeric } from "./column.js";
import { labelOf } from "./fill-gaps.js";
import type { FrameContents, Layout } from "./layout.js";
import type { PeriodEdges } from "./period-edges.js";
import { sliceAll, type TimedRows } from "./timed-rows.js";

interface Span {
  readonly first: number;
  readonly last: number;
}

/** The first and last rows in which the aggregated column has a value, if it has any. */
export function knownSpan(
  { columns }: Pick<FrameContents, "columns">,
  { merging }: Layout,
): Span | null {
  const values = merging.column === null ? undefined : columns.get(merging.column);
  if (!values || !isNumeric(values)) return null;
  const isKnown = (value: number): boolean => !Number.isNaN(value);
  const first = values.findIndex(isKnown);
  return first < 0 ? null : { first, last: values.findLastIndex(isKnown) };
}

/**
 * Drops a first or last sum that `rows` cover only in part, which would look like a dip. Its row
 * stays if the regressors go on beyond it.
 */
export function dropPartialPeriods(
  contents: FrameContents,
  rows: TimedRows,
  edges: PeriodEdges,
): FrameContents {
  const { layout, time } = contents;
  const { column, aggregation } = layout.merging;
  const [inRows, inPeriods] = [knownSpan(rows, layout), knownSpan(contents, layout)];
  if (aggregation !== "sum" || column === null || !inRows || !inPeriods) return contents;

  const sums = Float64Array.from(contents.columns.get(column) as Float64Array);
  const drop = (period: number): void => {
    sums[period] = NaN;
    warn(
      "PARTIAL_PERIOD",
      `Dropped the period of ${labelOf(time[period], layout)}: the rows cover only part of it, ` +
        "so its sum would be too low. It counts once one table has all of its rows.",
    );
  };
  let [start, end] = [0, time.length];
  if (edges.startsLate(rows.time[inRows.first])) {
    drop(inPeriods.first);
    if (inPeriods.first === 0 && edges.startsLate(rows.time[0])) start++;
  }
  if (edges.endsEarly(rows.time[inRows.last])) {
    drop(inPeriods.last);
    if (inPeriods.last === end - 1 && edges.endsEarly(rows.time[rows.time.length - 1])) end--;
  }
  const blanked = { ...contents, columns: new Map(contents.columns).set(column, sums) };
  return start < end ? sliceContents(blanked, start, end) : blanked;
}

/** Where newer rows begin within a period that the series has a value for, that value stands. */
export function keepKnownPeriod(newer: FrameContents, known: FrameContents): FrameContents {
  const { layout, time } = newer;
  const { column } = layout.merging;
  const row = known.time.indexOf(time[0]);
  const [before, after] = [known, newer].map(({ columns }) => columns.get(column ?? ""));
  if (row < 0 || !before || !after || isMissingAt(before, row)) return newer;

  const isSame = isNumeric(before) && isNumeric(after) && before[row] === after[0];
  if (isSame) return newer;
  if (!isMissingAt(after, 0)) {
    warn(
      "PARTIAL_PERIOD",
      `Kept the known values for the period of ${labelOf(time[0], layout)}, as the newer rows ` +
        "begin within it. To replace them, give rows from an earlier period on.",
    );
  }
  return time.length > 1
    ? sliceContents(newer, 1, time.length)
    : sliceContents(known, row, row + 1);
}

function sliceContents(contents: FrameContents, start: number, end: number): FrameContents {
  const { layout, time, columns } = contents;
  return { layout, time: time.subarray(start, end), columns: sliceAll(columns, start, end) };
}
