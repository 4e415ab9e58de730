import type { AnyForecaster, Forecast, Frame, OutputOptions, Warning } from "@foresail/core";
import { collectWarnings } from "@foresail/core/internal";
import { evaluate } from "../metrics/evaluate.js";
import type { Metric, Scores } from "../metrics/metric.js";
import type { Fold } from "./splitter.js";

interface Scoring extends OutputOptions {
  readonly metrics?: readonly Metric[];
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

interface ScoredFold extends FoldScores {
  readonly actual: Float64Array;
  readonly forecast: Forecast;
}

/** Fits `model` to a fold's training rows, and scores it on those and on the test rows. */
export function scoreFold(
  model: AnyForecaster,
  frame: Frame,
  fold: Fold,
  { metrics, coverage }: Scoring,
): ScoredFold {
  const { value, warnings } = collectWarnings(() => {
    const training = frame.slice(fold.trainStart, fold.trainEnd);
    const started = performance.now();
    // Without a stated origin, training rows that end in a gap would be cut back to before it.
    model.fit(training, { origin: training.time.at(-1) });
    const fitted = performance.now();

    const future = frame.slice(fold.trainEnd, fold.testEnd);
    const forecast = model.predict({ future, coverage }).slice(fold.testStart - fold.trainEnd);
    const actual = frame.targetValues().slice(fold.testStart, fold.testEnd);
    return {
      train: evaluate(training.targetValues(), model.predictInSample({ coverage }), metrics),
      test: evaluate(actual, forecast, metrics),
      actual,
      forecast,
      fitTime: (fitted - started) / 1000,
      scoreTime: (performance.now() - fitted) / 1000,
    };
  });
  return { ...value, warnings };
}

export function hasActuals(frame: Frame, start: number, end: number): boolean {
  return frame.targetValues().subarray(start, end).some(Number.isFinite);
}

/** `2024-01-01 to 2024-01-31`. */
export function describeTestRows(frame: Frame, { testStart, testEnd }: Fold): string {
  return `${frame.timestamp(testStart)} to ${frame.timestamp(testEnd - 1)}`;
}
