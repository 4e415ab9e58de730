import {
  type AnyForecaster,
  type Data,
  type FitOptions,
  type Forecast,
  Frame,
  param,
  type Warning,
  warn,
} from "@foresail/core";
import {
  checkOptionNames,
  collectWarnings,
  FIT_OPTIONS,
  parseFields,
  repeatWarnings,
  rowsUpToOrigin,
} from "@foresail/core/internal";
import type { Fold } from "./folds/fold.js";
import { describeTestRows, hasActuals, lastFold } from "./folds/fold.js";
import { pinHorizon } from "./folds/pin-horizon.js";
import { scoreFold } from "./folds/score-fold.js";
import { type MetricName, metricParam } from "./metrics/find-metric.js";
import type { Metric, Scores } from "./metrics/metric.js";

export interface BacktestOptions extends FitOptions {
  /** The number of rows to hold back and score. */
  readonly horizon: number;
  /** The number of rows before those, which are forecast but not scored. The default is 0. */
  readonly periodsBetweenTrainTest?: number;
  /** That of the intervals to score: by default the forecaster's own. Null gives none. */
  readonly coverage?: number | null;
  /** By default, every point metric, and the interval metrics too if there is a coverage. */
  readonly metrics?: readonly (MetricName | Metric)[];
}

export interface Backtest<Model extends AnyForecaster = AnyForecaster> {
  /** The scores of the fitted values. */
  readonly train: Scores;
  readonly test: Scores;
  /** The target on the test rows, with NaN where it is missing. */
  readonly actual: Float64Array;
  /** The forecast of the test rows. */
  readonly forecast: Forecast;
  readonly fold: Fold;
  /** A copy of the forecaster, fitted to the training rows. */
  readonly model: Model;
  readonly warnings: readonly Warning[];
}

export const BACKTEST_OPTIONS = [
  "horizon",
  "periodsBetweenTrainTest",
  "coverage",
  "metrics",
  ...FIT_OPTIONS,
] as const;

export const backtestParams = {
  forecaster: param.step<AnyForecaster>("forecaster"),
  horizon: param.integer({ min: 1 }),
  periodsBetweenTrainTest: param.integer({ min: 0 }).default(0),
  metrics: param.list(metricParam).orNull(),
};

/** Fits a copy of a forecaster without the last rows of a series, and scores it on them. */
export function backtest<Model extends AnyForecaster>(
  forecaster: Model,
  data: Data,
  options: BacktestOptions,
): Backtest<Model> {
  checkOptionNames("backtest", options, BACKTEST_OPTIONS);
  const { horizon, periodsBetweenTrainTest, coverage, metrics, origin, ...frameOptions } = options;
  const given = { forecaster, horizon, periodsBetweenTrainTest, metrics };
  const params = parseFields(backtestParams, given, "backtest");

  const { value, warnings } = collectWarnings(() => {
    const frame = Frame.from(data, frameOptions);
    const fold = lastFold(rowsUpToOrigin(frame, origin), horizon, params.periodsBetweenTrainTest);
    if (!hasActuals(frame, fold.testStart, fold.testEnd)) {
      const rows = describeTestRows(frame, fold);
      warn("EMPTY_FOLD", `The backtest has nothing to score: every value from ${rows} is missing.`);
    }
    const model = pinHorizon(forecaster.clone(), horizon);
    const scored = scoreFold(model, frame, fold, {
      coverage,
      metrics: params.metrics ?? undefined,
    });
    repeatWarnings(scored.warnings);
    const { train, test, actual, forecast } = scored;
    return { train, test, actual, forecast, fold, model };
  });
  return { ...value, warnings };
}
