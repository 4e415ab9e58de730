import { warn } from "../warnings.js";
import { countOf } from "../wording.js";
import { labelOf } from "./fill-gaps.js";
import type { FrameContents } from "./layout.js";
import { runStarts, type TimedRows } from "./timed-rows.js";

/** Whole months differ by less than this in their days, and in their business days. */
const USUAL_SHARE = 0.8;

/**
 * Warns of sums that lack some of their values: empty ones or, in regular data, absent rows. The
 * first and last periods are left to the check for partial ones.
 */
export function warnOfThinPeriods(
  rows: TimedRows,
  indices: Float64Array,
  periods: FrameContents,
): void {
  const { layout, time } = periods;
  const { column, aggregation, sampling } = layout.merging;
  const values = rows.columns.get(column ?? "");
  if (aggregation !== "sum" || !(values instanceof Float64Array)) return;

  const isKnown = (value: number): boolean => !Number.isNaN(value);
  const [first, last] = [values.findIndex(isKnown), values.findLastIndex(isKnown)];
  const starts = runStarts(indices);
  const runs = Array.from(starts, (start, run) => {
    const end = starts[run + 1] ?? values.length;
    const inside = values.subarray(Math.max(start, first), Math.min(end, last + 1));
    const known = inside.filter(isKnown).length;
    return { start, known, hasHoles: known < inside.length, isEdge: start <= first || end > last };
  }).filter(({ known }) => known > 0);

  const usual = runs.map(({ known }) => known).sort((a, b) => a - b)[runs.length >> 1];
  const thin = runs.filter(
    ({ known, hasHoles, isEdge }) =>
      hasHoles || (sampling !== null && !isEdge && known < USUAL_SHARE * usual),
  );
  if (thin.length === 0) return;
  const example = labelOf(time[indices[thin[0].start] - indices[0]], layout);
  warn(
    "THIN_PERIODS",
    `Values are missing within ${countOf(thin.length, "period")}, the first at ${example}. A sum ` +
      "counts them as zero. If they were not, fill them in, or aggregate by the mean.",
  );
}
