import type { BacktestErrors } from "../backtests/errors.js";

/** The known errors of all backtests, side by side. */
interface ScoredErrors {
  readonly errors: Float64Array;
  /** The row that each was made on. */
  readonly rows: Int32Array;
  /** How far ahead that was, from 0. */
  readonly steps: Int32Array;
}

export interface GroupSizes {
  readonly sums: Float64Array;
  readonly counts: Float64Array;
}

export function scoredErrors(backtests: BacktestErrors): ScoredErrors {
  const most = [...backtests.values()].reduce((sum, { length }) => sum + length, 0);
  const [errors, rows, steps] = [
    new Float64Array(most),
    new Int32Array(most),
    new Int32Array(most),
  ];
  let count = 0;
  for (const [{ testStart }, ofFold] of backtests) {
    for (let step = 0; step < ofFold.length; step++) {
      if (!Number.isFinite(ofFold[step])) continue;
      errors[count] = ofFold[step];
      rows[count] = testStart + step;
      steps[count++] = step;
    }
  }
  return {
    errors: errors.subarray(0, count),
    rows: rows.subarray(0, count),
    steps: steps.subarray(0, count),
  };
}

/** The total size and the number of the errors in each group, up to the last that has any. */
export function sizesByGroup(errors: Float64Array, groups: Int32Array): GroupSizes {
  let groupCount = 0;
  for (let i = 0; i < groups.length; i++) groupCount = Math.max(groupCount, groups[i] + 1);
  const [sums, counts] = [new Float64Array(groupCount), new Float64Array(groupCount)];
  for (let i = 0; i < errors.length; i++) {
    sums[groups[i]] += Math.abs(errors[i]);
    counts[groups[i]]++;
  }
  return { sums, counts };
}

/** Divides each error, in place, by the scale of its group. */
export function rescale(errors: Float64Array, groups: Int32Array, scales: Float64Array): void {
  for (let i = 0; i < errors.length; i++) if (errors[i] !== 0) errors[i] /= scales[groups[i]];
}
