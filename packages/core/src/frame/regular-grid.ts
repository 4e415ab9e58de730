import { ForesailError } from "../errors.js";
import { DAY } from "../time/civil.js";
import { type Frequency, parseFrequency } from "../time/frequency.js";
import { alignGrid, FEWEST_ROWS_TO_INFER, type Grid, inferGrid } from "../time/infer-frequency.js";
import type { TimeZone } from "../time/zone.js";
import { warn } from "../warnings.js";
import { countOf } from "../wording.js";
import { fillGaps, labelOf } from "./fill-gaps.js";
import { type FrameContents, type Layout, stepAt } from "./layout.js";
import { pickRows, type TimeColumn, type TimedRows } from "./timed-rows.js";

const FEWEST_ROWS_TO_DIFFER = 6;

/** Puts distinct rows on a layout's grid, with a warning for whatever is dropped or added. */
export function placeOnGrid(rows: TimedRows, layout: Layout): FrameContents {
  const allSteps = rows.time.map((time) => stepAt(layout, time) ?? NaN);
  const firstOffGrid = allSteps.findIndex(Number.isNaN);
  let [kept, steps] = [rows, allSteps];
  if (firstOffGrid >= 0) {
    const isOnGrid = (row: number): boolean => !Number.isNaN(allSteps[row]);
    kept = pickRows(rows, Int32Array.from(allSteps.keys()).filter(isOnGrid));
    steps = allSteps.filter((_, row) => isOnGrid(row));
    warn(
      "ROWS_OFF_GRID",
      `Dropped ${countOf(allSteps.length - steps.length, "row")} not on the grid of frequency ` +
        `${layout.frequency}, the first at ${labelOf(rows.time[firstOffGrid], layout)}.`,
    );
  }
  const { contents, added, firstAdded } = fillGaps(kept, steps, layout);
  if (added > 0) {
    warn(
      "FILLED_GAPS",
      `Added ${countOf(added, "empty row")} for absent timestamps, ` +
        `the first at ${labelOf(firstAdded, layout)}. If they mean 0, set absent to zero.`,
    );
  }
  return contents;
}

/** The grid of sorted, distinct times. A `known` anchor is kept if it suits them. */
export function chooseGrid(column: TimeColumn, stated?: Frequency, known?: number): Grid {
  const { time: times, timeZone: zone } = column;
  if (stated) {
    const grid = alignGrid(stated, times, zone, known);
    if (grid.share < 0.5) throw offStatedGrid(stated, inferGrid(times, zone));
    if (times.length >= FEWEST_ROWS_TO_INFER && !fitsExactly(grid, column)) {
      compareGrids(grid, inferGrid(times, zone));
    }
    return grid;
  }
  if (times.length < FEWEST_ROWS_TO_INFER) throw tooFewRows(times.length);
  const inferred = inferGrid(times, zone);
  if (inferred) return inferred;
  throw irregular(times, zone);
}

/**
 * The grid of the frequency that other series have, if it holds all of these times. A few scattered
 * rows can suggest any frequency, so only an unbroken run on another grid speaks against it.
 */
export function gridIfPlausible(column: TimeColumn, likely: Frequency): Grid | undefined {
  const { time: times, timeZone: zone } = column;
  const grid = alignGrid(likely, times, zone);
  if (grid.share < 1) return undefined;
  if (times.length < FEWEST_ROWS_TO_DIFFER || fitsExactly(grid, column)) return grid;
  const own = inferGrid(times, zone);
  return own && fitsExactly(own, column) ? own : grid;
}

function fitsExactly({ frequency, anchor, share }: Grid, { time, timeZone }: TimeColumn): boolean {
  const [first, last] = [0, time.length - 1].map(
    (row) => frequency.stepsBetween(anchor, time[row], timeZone) ?? NaN,
  );
  return share === 1 && last - first + 1 === time.length;
}

/** A stated frequency wins, unless it would lose monthly or slower rows or bury them in gaps. */
function compareGrids(stated: Grid, inferred: Grid | null): void {
  if (!inferred || isSameSpacing(stated.frequency, inferred.frequency)) return;
  const isWorse = stated.share < inferred.share || !countsMonths(stated.frequency);
  if (countsMonths(inferred.frequency) && isWorse) {
    const reason = `The timestamps contradict the frequency ${stated.frequency}. They fit ${inferred.frequency}.`;
    throw new ForesailError("INVALID_DATA", reason, { option: "frequency" });
  }
  const doubt = `although the timestamps suggest ${inferred.frequency}`;
  warn("FREQUENCY_DIFFERS", `Using the frequency ${stated.frequency}, ${doubt}.`);
}

function countsMonths({ alias }: Frequency): boolean {
  return parseFrequency(alias).unit === "month";
}

/** `7D` and `W-MON` are one spacing, but `D` and `B` are two. */
function isSameSpacing(a: Frequency, b: Frequency): boolean {
  return (
    a.alias === b.alias || (a.typicalStep === b.typicalStep && a.typicalStep % (7 * DAY) === 0)
  );
}

function offStatedGrid(stated: Frequency, inferred: Grid | null): ForesailError {
  const remedy = inferred ? `They fit ${inferred.frequency}.` : "Make it the time scale instead.";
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
  const reason = "The timestamps follow no regular frequency. Aggregate them to a time scale.";
  return new ForesailError("INVALID_DATA", reason, { option: "timeScale" });
}
