export { Conformal, type ConformalOptions } from "./conformal/conformal.js";
export { estimatorEntries } from "./entries.js";
export { formatSummary } from "./explain/format-summary.js";
export type { ModelSummary, SummaryOptions, SummaryTerm } from "./explain/summary.js";
export { LagBased } from "./lag-based/lag-based.js";
export {
  RegressionForecaster,
  type RegressionForecasterOptions,
} from "./regression/regression-forecaster.js";
export { SeasonalNaive } from "./seasonal-naive.js";
export { type SeriesConstants, seriesConstants } from "./silverkite/constants.js";
export type { FeatureSetName } from "./silverkite/feature-sets.js";
export { Silverkite } from "./silverkite/silverkite.js";
