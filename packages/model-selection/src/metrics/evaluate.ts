import { type Forecast, ForesailError, Frame } from "@foresail/core";
import { checkOptionNames, countOf, quote, usualSeason } from "@foresail/core/internal";
import { builtInMetrics, type MetricName, resolveMetrics } from "./find-metric.js";
import type { Metric, ScoredPrediction, Scores, TrainingRows } from "./metric.js";
import { pointMetrics } from "./point-metrics.js";

export interface EvaluateOptions {
  /** By default, every point metric, and the interval metrics too if the forecast has bounds. */
  readonly metrics?: readonly (MetricName | Metric)[];
  /** The rows that the forecaster learned from, or their target. Without them, MASE is null. */
  readonly training?: Frame | ArrayLike<number | null>;
}

interface Rows {
  readonly actual: Float64Array;
  readonly forecast: ScoredPrediction;
}

/** Scores a forecast. Rows that lack an actual value or a prediction are left out, never filled in. */
export function evaluate(
  actual: ArrayLike<number>,
  forecast: Forecast,
  options: EvaluateOptions = {},
): Scores {
  checkLengths(actual, forecast);
  checkOptionNames("evaluate", options, ["metrics", "training"]);
  const hasBounds = forecast.lower !== undefined && forecast.upper !== undefined;
  const metrics = resolveMetrics(options.metrics ?? (hasBounds ? builtInMetrics : pointMetrics));
  const training = trainingRows(options.training, forecast);

  const withValues = completeRows({ actual: asNumbers(actual), forecast }, [forecast.values]);
  const withBounds = withValues && boundedRows(withValues);
  return Object.fromEntries(
    metrics.map((metric) => {
      const rows = metric.needsBounds ? withBounds : withValues;
      const score = rows && metric.score(rows.actual, rows.forecast, training);
      return [metric.id, Number.isFinite(score) ? score : null];
    }),
  );
}

function checkLengths(actual: ArrayLike<number>, forecast: Forecast): void {
  if (actual.length === forecast.length) return;
  throw new ForesailError(
    "INVALID_DATA",
    `Got ${countOf(actual.length, "actual value")} for a forecast of ` +
      `${countOf(forecast.length, "row")}. Give one for each row, with NaN where it is missing.`,
  );
}

function trainingRows(
  training: EvaluateOptions["training"],
  { index }: Forecast,
): TrainingRows | undefined {
  if (training === undefined) return undefined;
  const season = usualSeason(index.frequency);
  if (training instanceof Frame) return { values: training.targetValues(), season };
  const isList = Array.isArray(training) || ArrayBuffer.isView(training);
  if (isList && typeof (training[0] ?? NaN) === "number") {
    return { values: asNumbers(training), season };
  }
  const reason = `training must be a Frame or a list of numbers, but got ${quote(training)}.`;
  throw new ForesailError("INVALID_PARAMETER", `${reason} Pass a table through Frame.from.`);
}

function asNumbers(values: ArrayLike<number | null>): Float64Array {
  if (values instanceof Float64Array) return values;
  return Float64Array.from(values, (value) => (typeof value === "number" ? value : NaN));
}

function boundedRows(rows: Rows): Rows | null {
  const { lower, upper } = rows.forecast;
  return lower && upper ? completeRows(rows, [lower, upper]) : null;
}

/** The rows that have an actual value and each of `required`, or null if none has. */
function completeRows(rows: Rows, required: readonly Float64Array[]): Rows | null {
  const { actual, forecast } = rows;
  const kept: number[] = [];
  for (let row = 0; row < actual.length; row++) {
    if (Number.isFinite(actual[row]) && !isMissingIn(required, row)) kept.push(row);
  }
  if (kept.length === 0) return null;
  if (kept.length === actual.length) return rows;

  const { values, lower, upper, coverage } = forecast;
  const bounds = lower && upper && { lower: take(lower, kept), upper: take(upper, kept) };
  return {
    actual: take(actual, kept),
    forecast: { values: take(values, kept), ...bounds, coverage },
  };
}

function isMissingIn(columns: readonly Float64Array[], row: number): boolean {
  for (let index = 0; index < columns.length; index++) {
    if (Number.isNaN(columns[index][row])) return true;
  }
  return false;
}

function take(column: Float64Array, rows: readonly number[]): Float64Array {
  // Fitted values tend to lack only their first rows, and the rest then need no copy.
  const [first, last] = [rows[0], rows[rows.length - 1]];
  if (last - first + 1 === rows.length) return column.subarray(first, last + 1);
  const taken = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) taken[index] = column[rows[index]];
  return taken;
}
