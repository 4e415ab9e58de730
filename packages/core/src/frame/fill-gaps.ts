import { exceedsLimit, limitError } from "../limits.js";
import { DAY } from "../time/civil.js";
import { formatTime } from "../time/timestamp.js";
import { warn } from "../warnings.js";
import { type FrameContents, type Layout, timeAt } from "./layout.js";
import { type TimedRows, takeAll } from "./timed-rows.js";

/** Among fewer rows, any gap is long beside the rest. */
const FEWEST_ROWS_TO_DOUBT = 4;

interface Filled {
  readonly contents: FrameContents;
  /** The number of rows that were added with no target, and the time of the first. */
  readonly added: number;
  readonly firstAdded: number;
}

/** A row's time as text: a date for daily or slower data at midnight, else in full. */
export function labelOf(time: number, { frequency, timeZone }: Layout): string {
  return formatTime(time, timeZone, frequency.shortestStep >= DAY);
}

/** Spreads rows over the grid. `steps` counts from its anchor to each of them, and only rises. */
export function fillGaps(rows: TimedRows, steps: Float64Array, layout: Layout): Filled {
  const length = steps[steps.length - 1] - steps[0] + 1;
  const added = length - steps.length;
  if (added > 0) checkWidestGap(rows, steps, layout);
  if (exceedsLimit("rows", length)) {
    const finding = `With its gaps filled the series would have ${length} rows`;
    throw limitError("rows", finding, "Use a shorter history, or a coarser time scale.");
  }
  const time = new Float64Array(length).map((_, row) => timeAt(layout, steps[0] + row));
  if (added === 0) {
    return { contents: { layout, time, columns: rows.columns }, added, firstAdded: NaN };
  }
  const sources = new Int32Array(length).fill(-1);
  for (let row = 0; row < steps.length; row++) sources[steps[row] - steps[0]] = row;
  const columns = takeAll(rows.columns, sources);
  const { absent, column } = layout.merging;
  const target = absent === "zero" ? columns.get(column ?? "") : undefined;
  // A table of nothing but future regressors says nothing of what was sold.
  if (target instanceof Float64Array && target.some(Number.isFinite)) {
    for (let row = 0; row < length; row++) if (sources[row] < 0) target[row] = 0;
    return { contents: { layout, time, columns }, added: 0, firstAdded: NaN };
  }
  return { contents: { layout, time, columns }, added, firstAdded: time[sources.indexOf(-1)] };
}

/** Whether a gap is too long to fill, beside the number of rows that were given. */
export function isTooLongToFill(emptyRows: number, givenRows: number): boolean {
  return exceedsLimit("gapRows", emptyRows) && emptyRows > givenRows;
}

/** A mistyped year leaves one row far from all the others. */
function checkWidestGap(rows: TimedRows, steps: Float64Array, layout: Layout): void {
  const count = steps.length;
  const gapBefore = (row: number): number => steps[row] - steps[row - 1];
  let after = 1;
  for (let row = 2; row < count; row++) if (gapBefore(row) > gapBefore(after)) after = row;
  const gap = gapBefore(after);

  // The stray rows are those on the side of the gap that has fewer.
  const [stray, nearest] = after < count / 2 ? [after - 1, after] : [after, after - 1];
  const finding =
    `Row ${rows.tableRows[stray] + 1}, at ${labelOf(rows.time[stray], layout)}, lies ${gap} ` +
    `steps of ${layout.frequency} ${stray < nearest ? "before" : "after"} the row at ` +
    labelOf(rows.time[nearest], layout);
  const remedy = "Check its timestamp.";
  if (isTooLongToFill(gap - 1, count)) throw limitError("gapRows", finding, remedy);

  const isLone = count >= FEWEST_ROWS_TO_DOUBT && (stray === 0 || stray === count - 1);
  if (isLone && gap > steps[count - 1] - steps[0] - gap + 1) {
    warn("STRAY_ROW", `${finding}, which is further than all the other rows span. ${remedy}`);
  }
}
