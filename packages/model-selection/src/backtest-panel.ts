import {
  type AnyPanelForecaster,
  type Forecast,
  type Frame,
  Panel,
  type PanelData,
  type PanelOptions,
  param,
  type SeriesFailure,
  type SeriesForecast,
  type Warning,
} from "@foresail/core";
import {
  checkOptionNames,
  collectWarnings,
  everySeriesFailed,
  parseFields,
  rowsUpToOrigin,
  SeriesLog,
  type TrainingSeries,
  WITH_SERIES,
} from "@foresail/core/internal";
import { BACKTEST_OPTIONS, type BacktestOptions, backtestParams } from "./backtest.js";
import type { Fold } from "./folds/fold.js";
import { lastFold } from "./folds/fold.js";
import { pinHorizon } from "./folds/pin-horizon.js";
import { evaluate } from "./metrics/evaluate.js";
import { meanScores } from "./metrics/mean-scores.js";
import type { Metric, Scores } from "./metrics/metric.js";

export interface PanelBacktestOptions extends BacktestOptions, PanelOptions {}

export interface SeriesBacktest extends SeriesForecast {
  readonly test: Scores;
  /** The target on the test rows, with NaN where it is missing. */
  readonly actual: Float64Array;
  readonly fold: Fold;
}

export interface PanelBacktest {
  /** The mean of each score over the series that have one. */
  readonly test: Scores;
  /** The series that had rows to score. */
  readonly series: readonly SeriesBacktest[];
  readonly failures: readonly SeriesFailure[];
  readonly warnings: readonly Warning[];
}

interface Holdout {
  readonly horizon: number;
  readonly gap: number;
  readonly isPooled: boolean;
}

interface Split extends TrainingSeries {
  readonly fold: Fold;
}

const params = { ...backtestParams, forecaster: param.step<AnyPanelForecaster>("panelForecaster") };

/**
 * Scores a forecaster of many series on the last rows of each. A pooled one would learn of those
 * rows from any series that goes on longer, so for it all series are cut at one time.
 */
export function backtestPanel(
  forecaster: AnyPanelForecaster,
  data: PanelData,
  options: PanelBacktestOptions,
): PanelBacktest {
  checkOptionNames("backtestPanel", options, [...BACKTEST_OPTIONS, "groupBy"]);
  const { horizon, periodsBetweenTrainTest, coverage, metrics, origin, ...panelOptions } = options;
  const given = { forecaster, horizon, periodsBetweenTrainTest, metrics };
  const { periodsBetweenTrainTest: gap, metrics: chosen } = parseFields(
    params,
    given,
    "backtestPanel",
  );

  const { value, warnings } = collectWarnings(() => {
    const panel = Panel.from(data, panelOptions);
    const log = new SeriesLog();
    const known = panel.series.flatMap(({ frame, ...id }) => {
      const rows = log.attempt(id.name, () => frame.slice(0, rowsUpToOrigin(frame, origin)));
      return rows ? { ...id, frame: rows } : [];
    });
    const splits = splitAll(known, { horizon, gap, isPooled: forecaster.isPooled }, log);
    const predicted = pinHorizon(forecaster.clone(), horizon)
      .fit(panel[WITH_SERIES](splits))
      .predict({ horizon: gap + horizon, coverage, imputeFuture: true });

    const byName = new Map(splits.map((split) => [split.name, split]));
    const series = predicted.series.flatMap((each) => score(each, byName.get(each.name), chosen));
    const test = meanScores(series.map((each) => each.test));
    return { test, series, failures: [...log.failures, ...predicted.failures] };
  });
  return { ...value, warnings };
}

function splitAll(series: readonly TrainingSeries[], holdout: Holdout, log: SeriesLog): Split[] {
  const { horizon, gap, isPooled } = holdout;
  const cut = isPooled && series.length > 0 ? sharedOrigin(series, holdout) : undefined;
  const splits = series.flatMap((each) => {
    const { time, length } = each.frame;
    const end =
      cut === undefined ? length : time.findLastIndex((t) => t <= cut) + 1 + gap + horizon;
    const fold = log.attempt(each.name, () => lastFold(end, horizon, gap));
    if (!fold) return [];
    const testEnd = Math.max(fold.testStart, Math.min(fold.testEnd, length));
    return { ...each, origin: time[fold.trainEnd - 1], fold: { ...fold, testEnd } };
  });
  if (splits.length === 0) throw everySeriesFailed(log.failures);
  return splits;
}

/** The last training time of the series that ends last. */
function sharedOrigin(series: readonly TrainingSeries[], { horizon, gap }: Holdout): number {
  const endOf = ({ time }: Frame): number => time[time.length - 1];
  const { frame } = series.reduce((a, b) => (endOf(b.frame) > endOf(a.frame) ? b : a));
  return frame.frequency.advance(endOf(frame), -(horizon + gap), frame.timeZone);
}

function score(
  predicted: SeriesForecast,
  split: Split | undefined,
  metrics: readonly Metric[] | null,
): SeriesBacktest | [] {
  if (!split || split.fold.testEnd === split.fold.testStart) return [];
  const { frame, fold } = split;
  const { trainEnd, testStart, testEnd } = fold;
  const actual = frame.targetValues().slice(testStart, testEnd);
  const forecast: Forecast = predicted.forecast.slice(testStart - trainEnd, testEnd - trainEnd);
  const training = frame.slice(0, trainEnd);
  const test = evaluate(actual, forecast, { metrics: metrics ?? undefined, training });
  return { ...predicted, forecast, actual, fold, test };
}
