import { type AnyForecaster, type Forecast, isPanelForecaster } from "@foresail/core";
import { forecastWithFallback, SeriesLog } from "@foresail/core/internal";
import { evaluate, type Fold, type Scores } from "@foresail/model-selection";
import { forecastFold } from "@foresail/model-selection/internal";
import { type AnyModel, forecasterIn } from "./any-model.js";
import type { FoldedSeries } from "./plan-folds.js";
import type { TestBed } from "./test-bed.js";
import type { Trainer } from "./trainer.js";

/** How a pipeline did on one fold of one series. */
export interface FoldResult {
  readonly fold: Fold;
  readonly scores: Scores;
  /** The target on the test rows, with NaN where it is missing. */
  readonly actual: Float64Array;
  readonly forecast: Forecast;
  /** The fitted model of this series. Null if that failed, and the forecast is the fallback's. */
  readonly model: AnyForecaster | null;
}

interface Backtester {
  readonly bed: TestBed;
  readonly model: AnyModel;
  readonly train: Trainer;
  /** Is told of each failure that the fallback made up for. */
  readonly onFallback: (error: unknown) => void;
}

interface Fit {
  readonly model: AnyForecaster;
  readonly trainEnd: number;
}

export function backtestSeries(series: FoldedSeries, backtester: Backtester): FoldResult[] {
  const { bed, train, onFallback } = backtester;
  let fit: Fit | undefined;
  return series.folds.map((fold, index) => {
    try {
      if (index % bed.foldsPerFit === 0) fit = undefined;
      fit ??= { model: train(series, fold), trainEnd: fold.trainEnd };
      const forecast = forecastFrom(fit, series, fold, bed);
      return { ...score(forecast, series, fold, bed), model: fit.model };
    } catch (error) {
      const forecast = fallBack(series, fold, backtester);
      if (!forecast) throw error;
      onFallback(error);
      return { ...score(forecast, series, fold, bed), model: null };
    }
  });
}

/** A model that was fitted on an earlier fold is shown the rows since. */
function forecastFrom(fit: Fit, { frame }: FoldedSeries, fold: Fold, bed: TestBed): Forecast {
  const rows = { ...fold, trainEnd: fit.trainEnd, testStart: fold.trainEnd };
  return forecastFold(fit.model, frame, rows, { coverage: bed.coverage, seesGap: true }).forecast;
}

function fallBack(
  series: FoldedSeries,
  { trainStart, trainEnd, testEnd }: Fold,
  { model, bed }: Backtester,
): Forecast | undefined {
  const fallback = isPanelForecaster(model) && (model.params.fallback as AnyForecaster | null);
  if (!fallback) return undefined;
  const { frame } = series;
  return forecastWithFallback(
    { ...series, frame: frame.slice(trainStart, testEnd), origin: frame.time[trainEnd - 1] },
    { fallback, forecaster: forecasterIn(model), log: new SeriesLog() },
    { horizon: testEnd - trainEnd, coverage: bed.coverage, imputeFuture: true },
  )?.forecast;
}

/** `fromOrigin` starts after the training rows, which may be before the test rows. */
function score(
  fromOrigin: Forecast,
  { frame }: FoldedSeries,
  fold: Fold,
  { metrics }: TestBed,
): Omit<FoldResult, "model"> {
  const forecast = fromOrigin.slice(fold.testStart - fold.trainEnd);
  const actual = frame.targetValues().slice(fold.testStart, fold.testEnd);
  const training = frame.slice(fold.trainStart, fold.trainEnd);
  return { fold, actual, forecast, scores: evaluate(actual, forecast, { metrics, training }) };
}
