import { meanAbsoluteError, meanOver, medianOver } from "./averages.js";
import { defineMetric } from "./define-metric.js";
import { mase } from "./mase.js";
import type { ScoredPrediction } from "./metric.js";
import { pinballLoss } from "./pinball.js";
import { shareOutside } from "./tolerance.js";

export const ZERO_ACTUAL = "an actual value is 0";

/** ETNA's least divisor, by which a 0 that is forecast as 0 counts as no error. */
const LEAST_DIVISOR = 1e-15;

export const pointMetrics = [
  defineMetric("CORR", correlation, {
    name: "Correlation",
    better: "higher",
    nullWhen: "the actual values or the forecasts are constant",
  }),
  defineMetric("R2", determination, {
    name: "CoefficientOfDetermination",
    better: "higher",
    nullWhen: "there is only one row to score",
  }),
  defineMetric("MSE", squaredError, { name: "MeanSquaredError" }),
  defineMetric("RMSE", rootSquaredError, { name: "RootMeanSquaredError" }),
  defineMetric("MAE", absoluteError, { name: "MeanAbsoluteError" }),
  defineMetric("MedAE", medianAbsoluteError, { name: "MedianAbsoluteError" }),
  defineMetric("MAPE", percentError, { name: "MeanAbsolutePercentError", nullWhen: ZERO_ACTUAL }),
  defineMetric("MedAPE", medianPercentError, {
    name: "MedianAbsolutePercentError",
    nullWhen: ZERO_ACTUAL,
  }),
  defineMetric("sMAPE", symmetricErrorTo100, {
    name: "SymmetricMeanAbsolutePercentError",
    nullWhen: "an actual value and its forecast are both 0",
  }),
  ...[0.8, 0.95, 0.99].map(pinballLoss),
  ...([1, 2, 3, 4, 5] as const).map((percent) =>
    defineMetric(`OutsideTolerance${percent}p`, shareOutside(percent / 100), {
      name: `FractionOutsideTolerance${percent}`,
    }),
  ),
  defineMetric("sMAPE200", symmetricErrorTo200, { name: "SMAPE" }),
  defineMetric("WAPE", weightedError, {
    name: "WeightedAbsolutePercentError",
    nullWhen: "every actual value is 0",
  }),
  mase(),
  defineMetric("Sign", signOfError, { name: "MeanSignOfError", better: "neither" }),
] as const;

function correlation(actual: Float64Array, { values }: ScoredPrediction): number | null {
  if (isConstant(actual) || isConstant(values)) return null;
  const spread = Math.sqrt(covariance(actual, actual)) * Math.sqrt(covariance(values, values));
  return covariance(actual, values) / spread;
}

function determination(actual: Float64Array, forecast: ScoredPrediction): number | null {
  if (actual.length < 2) return null;
  const error = squaredError(actual, forecast);
  // With no variance to explain, scikit-learn's convention is 1 for an exact forecast, else 0.
  if (isConstant(actual)) return error === 0 ? 1 : 0;
  return 1 - error / covariance(actual, actual);
}

function squaredError(actual: Float64Array, { values }: ScoredPrediction): number {
  return meanOver(actual, values, (y, x) => (y - x) * (y - x));
}

function rootSquaredError(actual: Float64Array, forecast: ScoredPrediction): number {
  return Math.sqrt(squaredError(actual, forecast));
}

function absoluteError(actual: Float64Array, { values }: ScoredPrediction): number {
  return meanAbsoluteError(actual, values);
}

function medianAbsoluteError(actual: Float64Array, { values }: ScoredPrediction): number {
  return medianOver(actual, values, (y, x) => Math.abs(y - x));
}

function percentError(actual: Float64Array, { values }: ScoredPrediction): number | null {
  if (actual.includes(0)) return null;
  return 100 * meanOver(actual, values, (y, x) => Math.abs((y - x) / y));
}

function medianPercentError(actual: Float64Array, { values }: ScoredPrediction): number | null {
  if (actual.includes(0)) return null;
  return 100 * medianOver(actual, values, (y, x) => Math.abs((y - x) / y));
}

/** Greykite's form, which lacks the usual factor of 2. */
function symmetricErrorTo100(actual: Float64Array, { values }: ScoredPrediction): number | null {
  const share = meanOver(actual, values, (y, x) => Math.abs(y - x) / (Math.abs(y) + Math.abs(x)));
  return Number.isNaN(share) ? null : 100 * share;
}

/** The form of ETNA and of the M4 competition. */
function symmetricErrorTo200(actual: Float64Array, { values }: ScoredPrediction): number {
  const share = (y: number, x: number): number =>
    Math.abs(y - x) / Math.max(Math.abs(y) + Math.abs(x), LEAST_DIVISOR);
  return 200 * meanOver(actual, values, share);
}

function weightedError(actual: Float64Array, { values }: ScoredPrediction): number | null {
  const size = meanOver(actual, values, (y) => Math.abs(y));
  return size === 0 ? null : meanAbsoluteError(actual, values) / size;
}

function signOfError(actual: Float64Array, { values }: ScoredPrediction): number {
  return meanOver(actual, values, (y, x) => Math.sign(y - x));
}

/** With the number of rows as the divisor. */
function covariance(first: Float64Array, second: Float64Array): number {
  const firstMean = meanOver(first, second, (a) => a);
  const secondMean = meanOver(first, second, (_, b) => b);
  return meanOver(first, second, (a, b) => (a - firstMean) * (b - secondMean));
}

function isConstant(values: Float64Array): boolean {
  return values.every((value) => value === values[0]);
}
