import type { AnyForecaster, ErrorCode, FitOptions, Warning } from "@foresail/core";
import type { Fold } from "../folds/fold.js";
import type { Splitter } from "../folds/splitter.js";
import type { Candidate, Grids } from "../grid/grid.js";
import type { MetricName } from "../metrics/find-metric.js";
import type { Metric, Scores } from "../metrics/metric.js";
import type { Runner } from "../runner/runner.js";

export interface GridSearchOptions<P extends AnyForecaster> {
  /** A pipeline or a bare forecaster. The search works on copies of it. */
  readonly pipeline: P;
  /** What to try. Without any, the pipeline is cross-validated as it is. */
  readonly grids?: NoInfer<Grids<P>>;
  /** Makes the folds, and gives its horizon to each step that has none. */
  readonly cv: Splitter;
  /** The metric that picks the winner. The default is MAPE. */
  readonly metric?: MetricName | Metric;
  /** The metrics to report beside it. The default is every point metric. */
  readonly reportMetrics?: readonly (MetricName | Metric)[];
  /** Whether to fit the winner to all the data. The default is true. */
  readonly refit?: boolean;
  /** Whether to score the training rows too. The default is true; false saves their fitted values. */
  readonly trainScores?: boolean;
  /** Where the folds are fitted. The default is this thread. */
  readonly runner?: Runner;
}

export interface RandomizedSearchOptions<P extends AnyForecaster> extends GridSearchOptions<P> {
  /** The most candidates to try. -1 is all; so is null, the default, but with ranges it is 10. */
  readonly budget?: number | null;
  /** Decides which candidates are drawn. The default is 0. */
  readonly seed?: number;
}

/** A count of the fits of cross-validation: one for each candidate and fold. */
export interface SearchProgress {
  readonly completed: number;
  readonly total: number;
}

export interface SearchFitOptions extends FitOptions {
  /** Stops the search between fits. It then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SearchProgress) => void;
}

export interface CandidateError {
  readonly code: ErrorCode;
  /** The address of the step that failed, or null if the failure was not inside a pipeline. */
  readonly step: string | null;
  readonly message: string;
}

/** How one candidate did. Scores are keyed by the id of their metric; times are in seconds. */
export interface CandidateResult {
  readonly params: Candidate;
  /** A score for each fold, oldest first: null if it is undefined, failed or was left out. */
  readonly splitTest: Record<string, (number | null)[]>;
  readonly splitTrain: Record<string, (number | null)[]>;
  /** The mean over the folds that were not left out. It is null if any of their scores is. */
  readonly meanTest: Scores;
  /** The standard deviation over the same folds, with their number as the divisor. */
  readonly stdTest: Scores;
  readonly meanTrain: Scores;
  readonly stdTrain: Scores;
  /** 1 is best. Null means come next to last and failures last; a `neither` metric has null. */
  readonly rankTest: Scores;
  readonly meanFitTime: number | null;
  readonly stdFitTime: number | null;
  readonly meanScoreTime: number | null;
  readonly stdScoreTime: number | null;
  /** The failure on the oldest fold that had one. */
  readonly error: CandidateError | null;
}

export interface SearchResult<P extends AnyForecaster = AnyForecaster> {
  /** The id of the metric that picked the winner. */
  readonly metric: string;
  readonly folds: readonly Fold[];
  readonly candidates: readonly CandidateResult[];
  /** The candidate with the best mean score, and the earliest if several share it. */
  readonly best: CandidateResult;
  /** A copy of the pipeline with the best parameters, fitted to all the data if `refit` is on. */
  readonly bestPipeline: P;
  readonly warnings: readonly Warning[];
}
