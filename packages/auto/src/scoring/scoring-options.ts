import { ForesailError, type ParamInputs, type ParamValues, param } from "@foresail/core";
import { coverageParam } from "@foresail/core/internal";
import { metricParam, objectiveParam } from "@foresail/model-selection/internal";
import { AGGREGATIONS } from "./aggregate.js";

const rowParam = param.integer({ min: 0 });
const foldParam = param.object({
  trainStart: rowParam.default(0),
  trainEnd: rowParam,
  testStart: rowParam,
  testEnd: rowParam,
});

const backtestFields = {
  /** A number of folds, or the folds themselves. Null means 5, or fewer on a short series. */
  nFolds: param.integer({ min: 1 }).or(param.list(foldParam)).orNull(),
  /** The rows from one fold to the next. Null means the horizon. */
  stride: param.integer({ min: 1 }).orNull(),
  /** With `constant`, training starts a stride later in each fold. Null means `expand`. */
  mode: param.oneOf("expand", "constant").orNull(),
  /** Whether to fit on every fold or on the first alone, or a number k to fit on every k-th. */
  refit: param
    .boolean()
    .or(param.integer({ min: 1 }))
    .default(true),
  /** A null coverage means 0.95 if a metric reads the bounds, and otherwise no intervals. */
  forecastParams: param.object({ coverage: coverageParam.orNull() }).default({}),
  /** What to do about test rows that have no value. */
  missingMode: param.oneOf("error", "ignore").default("error"),
};

export const scoringParams = {
  /** The steps that each fold forecasts. It may be left out if the pipelines state it. */
  horizon: param.integer({ min: 1 }).orNull(),
  /** The metric to choose by. Null means MAE, MASE for many series, or RMSE for mostly zeros. */
  targetMetric: objectiveParam.orNull(),
  /** How the scores of many series become one. */
  metricAggregation: param.oneOf(...AGGREGATIONS).default("mean"),
  /** The metrics to record beside the target. */
  metrics: param.list(metricParam).default(["Sign", "SMAPE", "MAE", "MSE", "MedAE"]),
  backtestParams: param.object(backtestFields).default({}),
};

/** How a pipeline is backtested and scored. */
export type ScoringOptions = ParamInputs<typeof scoringParams>;
export type Scoring = ParamValues<typeof scoringParams>;
export type BacktestParams = Scoring["backtestParams"];

export function checkBacktestParams({ nFolds, stride, mode }: BacktestParams): void {
  if (!Array.isArray(nFolds) || (stride === null && mode === null)) return;
  const reason = "Folds that are spelled out have no stride or mode. Leave those out.";
  throw new ForesailError("INVALID_PARAMETER", reason, { option: "backtestParams" });
}
