import type { AnyForecaster, Frame, OutputOptions, Warning } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import { evaluate } from "../metrics/evaluate.js";
import type { Metric, Scores } from "../metrics/metric.js";
import type { Fold } from "./fold.js";
import { type FoldForecast, fitFold, forecastFold } from "./forecast-fold.js";

interface Scoring extends Pick<OutputOptions, "coverage"> {
  readonly metrics?: readonly Metric[];
  /** If false, the fitted values are not asked for, and `train` is empty. */
  readonly trainScores?: boolean;
}

export interface FoldScores {
  readonly train: Scores;
  readonly test: Scores;
  /** Seconds spent fitting. */
  readonly fitTime: number;
  /** Seconds spent predicting and scoring. */
  readonly scoreTime: number;
  readonly warnings: readonly Warning[];
}

/** Fits `model` to a fold's training rows, and scores it on those and on the test rows. */
export function scoreFold(
  model: AnyForecaster,
  frame: Frame,
  fold: Fold,
  { metrics, coverage, trainScores = true }: Scoring,
): FoldScores & FoldForecast {
  const { value, warnings } = collectWarnings(() => {
    const started = performance.now();
    const training = fitFold(model, frame, fold);
    const fitted = performance.now();

    const { actual, forecast } = forecastFold(model, frame, fold, { coverage });
    const options = { metrics, training };
    return {
      train: trainScores
        ? evaluate(training.targetValues(), model.predictInSample({ coverage }), options)
        : {},
      test: evaluate(actual, forecast, options),
      actual,
      forecast,
      fitTime: (fitted - started) / 1000,
      scoreTime: (performance.now() - fitted) / 1000,
    };
  });
  return { ...value, warnings };
}
