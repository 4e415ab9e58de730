import { mean } from "simple-statistics";
import { type Metric, perRow } from "./metric.js";
import { ZERO_ACTUAL } from "./point-metrics.js";

interface Band {
  readonly values: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly coverage: number;
}

const NO_BOUNDS = "the forecaster's coverage is not set";

export const intervalMetrics = [
  metric("BandWidth", "Prediction Band Width (%)", bandWidth, {
    nullWhen: `${ZERO_ACTUAL} or ${NO_BOUNDS}`,
  }),
  metric("Coverage", "Prediction Band Coverage (fraction)", (actual, band) =>
    shareBetween(actual, band.lower, band.upper),
  ),
  metric("LowerBandCoverage", "Coverage: Lower Band", (actual, band) =>
    shareBetween(actual, band.lower, band.values),
  ),
  metric("UpperBandCoverage", "Coverage: Upper Band", (actual, band) =>
    shareBetween(actual, band.values, band.upper),
  ),
  metric(
    "CoverageDiff",
    "Coverage Diff: Actual_Coverage - Intended_Coverage",
    (actual, band) => shareBetween(actual, band.lower, band.upper) - band.coverage,
  ),
  metric("MIS", "MeanIntervalScore", intervalScore, { better: "lower" }),
] as const;

function metric<const Id extends string, const Name extends string>(
  id: Id,
  name: Name,
  formula: (actual: Float64Array, band: Band) => number | null,
  traits: Partial<Pick<Metric, "better" | "nullWhen">> = {},
): Metric<Id, Name> {
  return {
    kind: "metric",
    id,
    name,
    better: "neither",
    needsBounds: true,
    nullWhen: NO_BOUNDS,
    ...traits,
    score(actual, { values, lower, upper, coverage }) {
      if (!lower || !upper || coverage === null) return null;
      return formula(actual, { values, lower, upper, coverage });
    },
  };
}

function bandWidth(actual: Float64Array, { lower, upper }: Band): number | null {
  if (actual.includes(0)) return null;
  return 100 * mean(perRow(actual, (y, row) => Math.abs((upper[row] - lower[row]) / y)));
}

function shareBetween(actual: Float64Array, low: Float64Array, high: Float64Array): number {
  return mean(perRow(actual, (y, row) => Number(low[row] < y && y < high[row])));
}

/** Winkler's score: the width, plus a penalty for the distance by which the band misses. */
function intervalScore(actual: Float64Array, { lower, upper, coverage }: Band): number {
  const penalty = 2 / (1 - coverage);
  const scores = perRow(actual, (y, row) => {
    const miss = Math.max(lower[row] - y, y - upper[row], 0);
    return upper[row] - lower[row] + penalty * miss;
  });
  return mean(scores);
}
