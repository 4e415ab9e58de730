import { Forecast, ForesailError, type Frame, param, type ValueOf } from "@foresail/core";
import { evaluate, type Metric, type Scores } from "@foresail/model-selection";
import { mean, quantile } from "simple-statistics";

/** Greykite's configs may spell out, as null, the keys of the other strategies. */
const unused = param.oneOf(null).default(null);
const neither = { quantile: unused, constant: unused };

export const nullModelParam = param.variants(
  "strategy",
  {
    mean: neither,
    median: neither,
    quantile: { ...neither, quantile: param.number({ min: 0, max: 1 }) },
    constant: { ...neither, constant: param.number() },
  },
  "mean",
);

/** The one value that the null model forecasts, from the target that the estimator was given. */
export function nullForecast(
  settings: ValueOf<typeof nullModelParam>,
  target: Float64Array,
): number {
  if (settings.strategy === "constant") return settings.constant;
  const known = [...target].filter(Number.isFinite);
  if (settings.strategy === "mean") return mean(known);
  return quantile(known, settings.strategy === "median" ? 0.5 : settings.quantile);
}

export function checkIsLoss(metric: Metric): void {
  if (metric.better === "lower" && !metric.needsBounds) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `nullModelParams compares losses, and the cvSelectionMetric ${metric.id} is none. ` +
      "Use one such as MAE or MSE.",
  );
}

interface Comparison {
  readonly constant: number;
  readonly metric: Metric;
  readonly training: Frame;
}

/** One less the ratio of the forecast's loss to that of the constant, on the same rows. */
export function nullModelScore(
  actual: Float64Array,
  forecast: Forecast,
  { constant, metric, training }: Comparison,
): Scores {
  const values = forecast.values.map((value) => (Number.isNaN(value) ? NaN : constant));
  const [loss, nullLoss] = [forecast, new Forecast(forecast.index, { values, coverage: null })].map(
    (each) => evaluate(actual, each, { metrics: [metric], training })[metric.id],
  );
  return { R2_null_model_score: loss === null || !nullLoss ? null : 1 - loss / nullLoss };
}
