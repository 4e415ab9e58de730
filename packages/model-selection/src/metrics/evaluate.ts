import { type Forecast, ForesailError, param } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { builtInMetrics, distinctMetrics, type MetricName, metricParam } from "./find-metric.js";
import type { Metric, ScoredPrediction, Scores } from "./metric.js";
import { pointMetrics } from "./point-metrics.js";

interface Rows {
  readonly actual: Float64Array;
  readonly forecast: ScoredPrediction;
}

/**
 * Scores a forecast: by default with every point metric, and the interval metrics too if it has
 * bounds. Rows that lack an actual value or a prediction are left out, never filled in.
 */
export function evaluate(
  actual: ArrayLike<number>,
  forecast: Forecast,
  metrics?: readonly (MetricName | Metric)[],
): Scores {
  if (actual.length !== forecast.length) {
    throw new ForesailError(
      "INVALID_DATA",
      `Got ${countOf(actual.length, "actual value")} for a forecast of ` +
        `${countOf(forecast.length, "row")}. Give one for each row, with NaN where it is missing.`,
    );
  }
  const { values, lower, upper } = forecast;
  const hasBounds = lower !== undefined && upper !== undefined;
  const usual = hasBounds ? builtInMetrics : pointMetrics;
  const chosen = distinctMetrics(param.list(metricParam).parse(metrics ?? usual, "metrics"));

  const withValues = completeRows(actual, forecast, [values]);
  const withBounds = hasBounds ? completeRows(actual, forecast, [values, lower, upper]) : null;
  return Object.fromEntries(
    chosen.map((metric) => [
      metric.id,
      score(metric, metric.needsBounds ? withBounds : withValues),
    ]),
  );
}

function score(metric: Metric, rows: Rows | null): number | null {
  if (rows === null || rows.actual.length === 0) return null;
  const value = metric.score(rows.actual, rows.forecast);
  return Number.isFinite(value) ? value : null;
}

function completeRows(
  actual: ArrayLike<number>,
  { values, lower, upper, coverage }: Forecast,
  required: readonly Float64Array[],
): Rows {
  const kept: number[] = [];
  for (let row = 0; row < actual.length; row++) {
    const isPredicted = required.every((column) => !Number.isNaN(column[row]));
    if (isPredicted && Number.isFinite(actual[row])) kept.push(row);
  }
  const take = (column: ArrayLike<number>): Float64Array =>
    new Float64Array(kept.map((row) => column[row]));
  const bounds = lower && upper ? { lower: take(lower), upper: take(upper) } : {};
  return { actual: take(actual), forecast: { values: take(values), ...bounds, coverage } };
}
