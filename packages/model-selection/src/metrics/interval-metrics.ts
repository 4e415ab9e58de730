import { meanAbsoluteError } from "./averages.js";
import { defineMetric, type MetricOptions } from "./define-metric.js";
import type { Metric } from "./metric.js";
import { meanPinballLoss } from "./pinball.js";
import { ZERO_ACTUAL } from "./point-metrics.js";

interface Band {
  readonly values: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly coverage: number;
}

const NO_BOUNDS = "the forecaster's coverage is not set";

export const intervalMetrics = [
  bandMetric("BandWidth", percentWidth, {
    name: "Prediction Band Width (%)",
    better: "neither",
    nullWhen: `${ZERO_ACTUAL} or ${NO_BOUNDS}`,
  }),
  bandMetric("Coverage", shareHeld, { name: "IntervalCoverage", better: "neither" }),
  bandMetric("BandCoverage", shareInside, {
    name: "Prediction Band Coverage (fraction)",
    better: "neither",
  }),
  bandMetric("LowerBandCoverage", (actual, band) => shareBetween(actual, band.lower, band.values), {
    name: "Coverage: Lower Band",
    better: "neither",
  }),
  bandMetric("UpperBandCoverage", (actual, band) => shareBetween(actual, band.values, band.upper), {
    name: "Coverage: Upper Band",
    better: "neither",
  }),
  bandMetric("CoverageDiff", (actual, band) => shareInside(actual, band) - band.coverage, {
    name: "Coverage Diff: Actual_Coverage - Intended_Coverage",
    better: "neither",
  }),
  bandMetric("MIS", intervalScore, { name: "MeanIntervalScore" }),
  bandMetric("Width", (_, band) => meanAbsoluteError(band.upper, band.lower), {
    name: "MeanIntervalWidth",
  }),
  bandMetric("Pinball", pinballLossOfBounds, { name: "IntervalPinballLoss" }),
] as const;

function bandMetric<const Id extends string, const Name extends string>(
  id: Id,
  formula: (actual: Float64Array, band: Band) => number | null,
  options: MetricOptions<Name>,
): Metric<Id, NoInfer<Name>> {
  const score: Metric["score"] = (actual, { values, lower, upper, coverage }) => {
    if (!lower || !upper || coverage === null) return null;
    return formula(actual, { values, lower, upper, coverage });
  };
  return defineMetric(id, score, { needsBounds: true, nullWhen: NO_BOUNDS, ...options });
}

function percentWidth(actual: Float64Array, { lower, upper }: Band): number | null {
  if (actual.includes(0)) return null;
  let sum = 0;
  for (let row = 0; row < actual.length; row++) {
    sum += Math.abs((upper[row] - lower[row]) / actual[row]);
  }
  return (100 * sum) / actual.length;
}

/** A value on a bound counts, as in ETNA. Otherwise a lower bound of 0 would miss every zero. */
function shareHeld(actual: Float64Array, { lower, upper }: Band): number {
  let count = 0;
  for (let row = 0; row < actual.length; row++) {
    if (lower[row] <= actual[row] && actual[row] <= upper[row]) count += 1;
  }
  return count / actual.length;
}

/** Greykite's form, in which a value on a bound is outside. */
function shareInside(actual: Float64Array, { lower, upper }: Band): number {
  return shareBetween(actual, lower, upper);
}

function shareBetween(actual: Float64Array, low: Float64Array, high: Float64Array): number {
  let count = 0;
  for (let row = 0; row < actual.length; row++) {
    if (low[row] < actual[row] && actual[row] < high[row]) count += 1;
  }
  return count / actual.length;
}

/** Winkler's score: the width, plus a penalty for the distance by which the band misses. */
function intervalScore(actual: Float64Array, { lower, upper, coverage }: Band): number {
  const penalty = 2 / (1 - coverage);
  let sum = 0;
  for (let row = 0; row < actual.length; row++) {
    const miss = Math.max(lower[row] - actual[row], actual[row] - upper[row], 0);
    sum += upper[row] - lower[row] + penalty * miss;
  }
  return sum / actual.length;
}

/** The mean loss of the two bounds, each at the quantile that it stands for. */
function pinballLossOfBounds(actual: Float64Array, { lower, upper, coverage }: Band): number {
  const tail = (1 - coverage) / 2;
  return (meanPinballLoss(actual, lower, tail) + meanPinballLoss(actual, upper, 1 - tail)) / 2;
}
