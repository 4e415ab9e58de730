export { Arima, type ArimaSummary } from "./arima/arima.js";
export { Drift } from "./baselines/drift.js";
export { Mean } from "./baselines/mean.js";
export { MovingAverage } from "./baselines/moving-average.js";
export { Naive } from "./baselines/naive.js";
export { SeasonalMovingAverage } from "./baselines/seasonal-moving-average.js";
export { SeasonalNaive } from "./baselines/seasonal-naive.js";
export { Conformal, type ConformalOptions } from "./conformal/conformal.js";
export { Ensemble, type EnsembleOptions } from "./ensemble/ensemble.js";
export { estimatorEntries } from "./entries.js";
export { ExponentialSmoothing } from "./ets/exponential-smoothing.js";
export type { SmoothingSummary } from "./ets/summary.js";
export { formatSummary } from "./explain/format-summary.js";
export type { ModelSummary, SummaryOptions, SummaryTerm } from "./explain/summary.js";
export { Croston } from "./intermittent/croston.js";
export { Sba } from "./intermittent/sba.js";
export { Tsb } from "./intermittent/tsb.js";
export { LagBased } from "./lag-based/lag-based.js";
export { Pooled, type PooledOptions } from "./pooled/pooled.js";
export { Prophet } from "./prophet/prophet.js";
export type { ProphetSummary } from "./prophet/summary.js";
export {
  RegressionForecaster,
  type RegressionForecasterOptions,
} from "./regression/regression-forecaster.js";
export { type SeriesConstants, seriesConstants } from "./silverkite/constants.js";
export type { FeatureSetName } from "./silverkite/feature-sets.js";
export { Silverkite } from "./silverkite/silverkite.js";
export { type DecomposeOptions, decompose } from "./stl/decompose.js";
export { Mstl, type MstlOptions } from "./stl/mstl.js";
export { Theta } from "./theta/theta.js";
export { ModelZoo } from "./zoo/model-zoo.js";
export type { ZooAccuracies } from "./zoo/outputs/accuracies.js";
export type { ZooPrediction } from "./zoo/outputs/predictions.js";
export type { RootCause } from "./zoo/outputs/root-cause.js";
export type { ZooSummary } from "./zoo/outputs/summary.js";
export type { ZooResult } from "./zoo/outputs/zoo-result.js";
export type { ZooConfig } from "./zoo/settings/job-settings.js";
export { Zoo } from "./zoo/zoo.js";
