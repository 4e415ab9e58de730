// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { fitFold, forecastFold } from "./folds/forecast-fold.js";
export { pinHorizon, withPinnedHorizon } from "./folds/pin-horizon.js";
export { describeTestRows } from "./folds/score-fold.js";
export { builtInMetrics, isMetric, metricParam, resolveMetrics } from "./metrics/find-metric.js";
export { pointMetrics } from "./metrics/point-metrics.js";
