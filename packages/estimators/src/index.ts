export { estimatorEntries } from "./entries.js";
export {
  RegressionForecaster,
  type RegressionForecasterOptions,
  type RegressionSummary,
} from "./regression/regression-forecaster.js";
export { SeasonalNaive } from "./seasonal-naive.js";
export { type SeriesConstants, seriesConstants } from "./silverkite/constants.js";
export { Silverkite, type SilverkiteSummary } from "./silverkite/silverkite.js";
