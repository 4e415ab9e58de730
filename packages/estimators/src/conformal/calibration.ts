import { warn } from "@foresail/core";
import { countOf, normalQuantile } from "@foresail/core/internal";
import type { BacktestErrors } from "../backtests/errors.js";

/** Keeps a product such as 100 × 0.07 from being rounded up to the next rank. */
const ROUNDING_SLACK = 1e-9;

/** All that it takes to give bounds at any coverage. */
export interface Calibration {
  /** The typical error at each step ahead. It never falls from one step to the next. */
  readonly scales: Float64Array;
  /** Each error over the scale of its step, in rising order. */
  readonly scores: Float64Array;
  /** How many different rows the errors come from. */
  readonly rowCount: number;
}

interface ErrorSizes {
  /** The absolute errors at each step ahead, up to the last that has any. */
  readonly byStep: readonly (readonly number[])[];
  /** How many different rows were scored. Most are scored from several origins. */
  readonly rowCount: number;
}

/** Puts the errors of all steps on one scale, so that each step's bounds rest on all of them. */
export function calibrate(backtests: BacktestErrors): Calibration {
  const { byStep, rowCount } = errorSizes(backtests);
  const scales = risingMeans(byStep);
  const scores = byStep.flatMap((errors, step) =>
    errors.map((error) => (error === 0 ? 0 : error / scales[step])),
  );
  return { scales, scores: Float64Array.from(scores).sort(), rowCount };
}

/** The distance from the forecast to either bound, for each of the first `steps` steps. */
export function halfWidths(
  calibration: Calibration,
  coverage: number,
  steps: number,
): Float64Array {
  const { scales } = calibration;
  const score = conformalScore(calibration, coverage);
  if (steps > scales.length) {
    warn(
      "BEYOND_CALIBRATION",
      `The intervals are calibrated for ${countOf(scales.length, "step")}, and after that widen ` +
        `with the root of the steps ahead. Fit with a horizon of ${steps} to calibrate them all.`,
    );
  }
  const scaleAt = (step: number): number =>
    scales[step] ?? scales[scales.length - 1] * Math.sqrt((step + 1) / scales.length);
  return Float64Array.from({ length: steps }, (_, step) => score * scaleAt(step));
}

function errorSizes(backtests: BacktestErrors): ErrorSizes {
  const byStep: number[][] = [];
  const scoredRows = new Set<number>();
  for (const [{ testStart }, errors] of backtests) {
    errors.forEach((error, step) => {
      if (!Number.isFinite(error)) return;
      while (byStep.length <= step) byStep.push([]);
      byStep[step].push(Math.abs(error));
      scoredRows.add(testStart + step);
    });
  }
  return { byStep, rowCount: scoredRows.size };
}

/**
 * The score at rank ⌈(n + 1) × coverage⌉ of n. Errors on one row from different origins are far
 * from independent, so n counts rows, and the rank is carried over to the scores as a share.
 */
function conformalScore({ scores, rowCount }: Calibration, coverage: number): number {
  const rank = Math.max(1, Math.ceil((rowCount + 1) * coverage - ROUNDING_SLACK));
  if (rank <= rowCount) return scores[Math.ceil((rank * scores.length) / rowCount) - 1];

  const needed = Math.ceil(coverage / (1 - coverage) - ROUNDING_SLACK);
  warn(
    "TOO_FEW_ERRORS",
    `A coverage of ${coverage} needs errors on ${needed} rows, and the backtests scored ` +
      `${rowCount}, so the largest error is stretched as if errors were normal. Ask for a lower ` +
      "coverage, or use more data or more refits.",
  );
  const normalScore = (share: number): number => normalQuantile((1 + share) / 2);
  const stretch = normalScore(coverage) / normalScore(rowCount / (rowCount + 1));
  return scores[scores.length - 1] * stretch;
}

/** Isotonic regression: neighbouring groups are pooled until no mean is below the one before. */
function risingMeans(groups: ErrorSizes["byStep"]): Float64Array {
  const pools: { start: number; sum: number; count: number }[] = [];
  groups.forEach((group, start) => {
    let pool = { start, sum: group.reduce((sum, value) => sum + value, 0), count: group.length };
    for (let last = pools.at(-1); last; last = pools.at(-1)) {
      // An empty group has a mean of NaN, which fails this test and so joins its neighbour.
      if (last.sum / last.count < pool.sum / pool.count) break;
      pool = { start: last.start, sum: last.sum + pool.sum, count: last.count + pool.count };
      pools.pop();
    }
    pools.push(pool);
  });
  const means = new Float64Array(groups.length);
  for (const { start, sum, count } of pools) means.fill(sum / count, start);
  return means;
}
