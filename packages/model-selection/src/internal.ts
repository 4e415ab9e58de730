// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { builtInMetrics, metricParam } from "./metrics/find-metric.js";
export { pointMetrics } from "./metrics/point-metrics.js";
