import type { NamedEntry, Prediction } from "@foresail/core";

/** A way to score a forecast. `defineMetric` makes one of your own. */
export interface Metric<Id extends string = string, Name extends string = string>
  extends NamedEntry {
  readonly kind: "metric";
  /** The short name, such as `MAPE`, under which scores are reported. */
  readonly id: Id;
  /** The long name, such as `MeanAbsolutePercentError`. */
  readonly name: Name;
  /** Which scores are better. A search can report a `neither` metric, but not choose by it. */
  readonly better: "lower" | "higher" | "neither";
  /** Whether `score` reads the bounds. If so, a forecast that has none scores null. */
  readonly needsBounds?: boolean;
  /** Completes the sentence "There is no score when …", to explain a null to the user. */
  readonly nullWhen?: string;
  /**
   * Is given at least one row, and no missing values. Null means that there is no score. Never write
   * to the arrays: they are shared.
   */
  score(actual: Float64Array, forecast: ScoredPrediction, training?: TrainingRows): number | null;
}

/** What a metric is given of a forecast. */
export interface ScoredPrediction extends Prediction {
  readonly coverage: number | null;
}

/** What a metric is given of the rows that the forecaster learned from. */
export interface TrainingRows {
  /** The target, with NaN where it is missing. */
  readonly values: Float64Array;
  /** The rows in the shortest cycle that is usual for the frequency, or 1. */
  readonly season: number;
}

/** Scores by the id of their metric. */
export type Scores = Record<string, number | null>;
