import { mean, median, sampleCorrelation, variance } from "simple-statistics";
import { type Metric, perRow } from "./metric.js";
import { shareOutside } from "./tolerance.js";

type Formula = (actual: Float64Array, values: Float64Array) => number | null;
type Average = (terms: number[]) => number;

export const ZERO_ACTUAL = "an actual value is 0";

export const pointMetrics = [
  metric("CORR", "Correlation", correlation, {
    better: "higher",
    nullWhen: "the actual values or the forecasts are constant",
  }),
  metric("R2", "CoefficientOfDetermination", determination, {
    better: "higher",
    nullWhen: "there is only one row to score",
  }),
  metric("MSE", "MeanSquaredError", squaredError),
  metric("RMSE", "RootMeanSquaredError", rootSquaredError),
  metric("MAE", "MeanAbsoluteError", absoluteError(mean)),
  metric("MedAE", "MedianAbsoluteError", absoluteError(median)),
  metric("MAPE", "MeanAbsolutePercentError", percentError(mean), { nullWhen: ZERO_ACTUAL }),
  metric("MedAPE", "MedianAbsolutePercentError", percentError(median), { nullWhen: ZERO_ACTUAL }),
  metric("sMAPE", "SymmetricMeanAbsolutePercentError", symmetricPercentError, {
    nullWhen: "an actual value and its forecast are both 0",
  }),
  ...([80, 95, 99] as const).map((percent) =>
    metric(`Q${percent}`, `Quantile${percent}`, pinballLoss(percent / 100)),
  ),
  ...([1, 2, 3, 4, 5] as const).map((percent) =>
    metric(`OutsideTolerance${percent}p`, `FractionOutsideTolerance${percent}`, (actual, values) =>
      shareOutside(percent / 100, actual, values),
    ),
  ),
] as const;

function metric<const Id extends string, const Name extends string>(
  id: Id,
  name: Name,
  formula: Formula,
  traits: Partial<Pick<Metric, "better" | "nullWhen">> = {},
): Metric<Id, Name> {
  const score: Metric["score"] = (actual, { values }) => formula(actual, values);
  return { kind: "metric", id, name, better: "lower", ...traits, score };
}

function correlation(actual: Float64Array, values: Float64Array): number | null {
  if (isConstant(actual) || isConstant(values)) return null;
  return sampleCorrelation(Array.from(actual), Array.from(values));
}

function determination(actual: Float64Array, values: Float64Array): number | null {
  if (actual.length < 2) return null;
  const error = squaredError(actual, values);
  // With no variance to explain, scikit-learn's convention is 1 for an exact forecast, else 0.
  if (isConstant(actual)) return error === 0 ? 1 : 0;
  return 1 - error / variance(Array.from(actual));
}

function squaredError(actual: Float64Array, values: Float64Array): number {
  return mean(perRow(actual, (y, row) => (y - values[row]) ** 2));
}

function rootSquaredError(actual: Float64Array, values: Float64Array): number {
  return Math.sqrt(squaredError(actual, values));
}

function absoluteError(average: Average): Formula {
  return (actual, values) => average(perRow(actual, (y, row) => Math.abs(y - values[row])));
}

function percentError(average: Average): Formula {
  return (actual, values) => {
    if (actual.includes(0)) return null;
    return 100 * average(perRow(actual, (y, row) => Math.abs((y - values[row]) / y)));
  };
}

/** Greykite's form, which lacks the usual factor of 2 and so runs from 0 to 100. */
function symmetricPercentError(actual: Float64Array, values: Float64Array): number | null {
  const divisors = perRow(actual, (y, row) => Math.abs(y) + Math.abs(values[row]));
  if (divisors.includes(0)) return null;
  return 100 * mean(perRow(actual, (y, row) => Math.abs(y - values[row]) / divisors[row]));
}

function pinballLoss(quantile: number): Formula {
  const loss = (error: number): number => Math.max(quantile * error, (quantile - 1) * error);
  return (actual, values) => mean(perRow(actual, (y, row) => loss(y - values[row])));
}

function isConstant(values: Float64Array): boolean {
  return values.every((value) => value === values[0]);
}
