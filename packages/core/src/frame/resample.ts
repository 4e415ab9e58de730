import { ForesailError } from "../errors.js";
import type { Frequency } from "../time/frequency.js";
import { FEWEST_ROWS_TO_INFER, inferGrid } from "../time/infer-frequency.js";
import { Periods } from "../time/periods.js";
import { toWallTime } from "../time/zone.js";
import { warn } from "../warnings.js";
import { countOf, quote } from "../wording.js";
import { fillGaps, labelOf } from "./fill-gaps.js";
import type { FrameContents, Layout, Sampling } from "./layout.js";
import { mergeRuns } from "./merge-rows.js";
import { dropPartialPeriods, keepKnownPeriod, knownSpan } from "./partial-periods.js";
import { PeriodEdges } from "./period-edges.js";
import { warnOfThinPeriods } from "./thin-periods.js";
import { runStarts, type TimedRows } from "./timed-rows.js";

/** Puts a table's rows into the periods of the layout's frequency. */
export function resample(rows: TimedRows, stated: Omit<Layout, "anchor">): FrameContents {
  const periods = Periods.from(rows.time[0], stated.frequency, rows.timeZone);
  const indices = rows.time.map((time) => periods.indexOf(time));
  const sampling = findSampling(rows, periods, indices);
  const layout = { ...stated, anchor: periods.anchor, merging: { ...stated.merging, sampling } };
  const contents = aggregate(rows, indices, layout);
  if (!sampling) return contents;

  const whole = dropPartialPeriods(
    contents,
    rows,
    new PeriodEdges(periods, rows.timeZone, sampling),
  );
  if (knownSpan(whole, layout) || !knownSpan(rows, layout)) return whole;
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `Column ${quote(layout.target)} covers no whole period of ${layout.frequency}, so it has no ` +
      "sum. Give more rows, or a finer time scale.",
    { option: "timeScale" },
  );
}

/** Puts more rows into the periods of a series that was resampled. */
export function resampleLike(rows: TimedRows, like: FrameContents): FrameContents {
  const { layout } = like;
  const { frequency, timeZone, anchor, merging } = layout;
  const periods = new Periods(frequency, timeZone, anchor);
  const indices = rows.time.map((time) => periods.indexOf(time));
  const contents = aggregate(rows, indices, layout);
  const isAggregated = rows.time.every((time, row) => time === periods.dateOf(indices[row]));
  if (isAggregated && contents.time.length > 1) return contents;

  const edges = merging.sampling && new PeriodEdges(periods, timeZone, merging.sampling);
  const whole = edges ? dropPartialPeriods(contents, rows, edges) : contents;
  const startsLate = edges
    ? edges.startsLate(rows.time[0])
    : toWallTime(rows.time[0], timeZone) > periods.wallStartOf(indices[0]);
  return startsLate && whole.time[0] === contents.time[0] ? keepKnownPeriod(whole, like) : whole;
}

function aggregate(rows: TimedRows, indices: Float64Array, layout: Layout): FrameContents {
  const starts = runStarts(indices);
  const steps = Float64Array.from(starts, (row) => indices[row]);
  const merged = mergeRuns(rows, starts, layout.merging);
  const { contents, added, firstAdded } = fillGaps(merged, steps, layout);
  if (added > 0) {
    warn(
      "FILLED_GAPS",
      `Found no rows in ${countOf(added, "period")} of ${layout.frequency}, the first at ` +
        `${labelOf(firstAdded, layout)}. Such a period is missing, not zero, unless absent is set to zero.`,
    );
  }
  warnOfThinPeriods(rows, indices, contents);
  return contents;
}

function findSampling(rows: TimedRows, periods: Periods, indices: Float64Array): Sampling | null {
  const distinct = rows.time.filter((time, row) => time !== rows.time[row - 1]);
  const grid = distinct.length >= FEWEST_ROWS_TO_INFER && inferGrid(distinct, rows.timeZone);
  if (!grid) return null;
  checkIsNoFiner(periods.frequency, grid.frequency);
  const gapless = { frequency: grid.frequency.alias, margins: { start: 0, end: 0 } };
  const margins = new PeriodEdges(periods, rows.timeZone, gapless).usualMargins(rows.time, indices);
  return { ...gapless, margins };
}

function checkIsNoFiner(timeScale: Frequency, ofRows: Frequency): void {
  if (timeScale.typicalStep >= ofRows.typicalStep) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The time scale ${timeScale} is finer than the rows, whose frequency is ${ofRows}. ` +
      `Use ${ofRows} or a coarser one.`,
    { option: "timeScale" },
  );
}
