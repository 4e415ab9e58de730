export { type Backtest, type BacktestOptions, backtest } from "./backtest.js";
export {
  backtestPanel,
  type PanelBacktest,
  type PanelBacktestOptions,
  type SeriesBacktest,
} from "./backtest-panel.js";
export { modelSelectionEntries } from "./entries.js";
export type { Fold } from "./folds/fold.js";
export { RollingSplit, type RollingSplitOptions } from "./folds/rolling-split.js";
export type { Splitter } from "./folds/splitter.js";
export type { Candidate, Grid, Grids } from "./grid/grid.js";
export { ParameterGrid } from "./grid/parameter-grid.js";
export { type AggregationOptions, aggregated } from "./metrics/aggregated.js";
export { defineMetric, type MetricOptions } from "./metrics/define-metric.js";
export { type EvaluateOptions, evaluate } from "./metrics/evaluate.js";
export { findMetric, type MetricName, metricNames } from "./metrics/find-metric.js";
export { type MaseOptions, mase } from "./metrics/mase.js";
export type { Metric, ScoredPrediction, Scores, TrainingRows } from "./metrics/metric.js";
export { pinballLoss } from "./metrics/pinball.js";
export { outsideTolerance } from "./metrics/tolerance.js";
export { InProcessRunner } from "./runner/in-process-runner.js";
export type { Batch, JobContext, JobKind, JobResult, Runner, RunOptions } from "./runner/runner.js";
export { GridSearch } from "./search/grid-search.js";
export { RandomizedSearch } from "./search/randomized-search.js";
export { type ResultsTableOptions, resultsTable } from "./search/results-table.js";
export type {
  CandidateError,
  CandidateResult,
  GridSearchOptions,
  RandomizedSearchOptions,
  SearchFitOptions,
  SearchProgress,
  SearchResult,
} from "./search/search-types.js";
