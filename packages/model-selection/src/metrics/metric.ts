import type { NamedEntry, Prediction } from "@foresail/core";

/** A way to score a forecast. Write an object of this shape to use one of your own. */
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
  /** Is given at least one row, and no missing values. Null means that there is no score. */
  score(actual: Float64Array, forecast: ScoredPrediction): number | null;
}

/** What a metric is given of a forecast. */
export interface ScoredPrediction extends Prediction {
  readonly coverage: number | null;
}

/** Scores by the id of their metric. */
export type Scores = Record<string, number | null>;

/** One number for each row, to be averaged. */
export function perRow(actual: Float64Array, term: (y: number, row: number) => number): number[] {
  const terms: number[] = [];
  for (let row = 0; row < actual.length; row++) terms.push(term(actual[row], row));
  return terms;
}
