// Shared by Foresail's own packages, which are released together. Not a public API: anything here
// may change in any release.

export { isUsable, lastFold } from "./folds/fold.js";
export { fitFold, forecastFold } from "./folds/forecast-fold.js";
export { pinHorizon, withPinnedHorizon } from "./folds/pin-horizon.js";
export { checkedFolds } from "./folds/splitter.js";
export { readAxes } from "./grid/axes.js";
export { drawValue, numberAt } from "./grid/draw.js";
export { seedParam } from "./grid/parameter-grid.js";
export {
  builtInMetrics,
  isMetric,
  metricParam,
  objectiveParam,
  resolveMetrics,
} from "./metrics/find-metric.js";
export { meanScores } from "./metrics/mean-scores.js";
export {
  entriesFor,
  type MetricReference,
  metricFor,
  referenceTo,
} from "./metrics/metric-reference.js";
export { pointMetrics } from "./metrics/point-metrics.js";
export { cacheFor } from "./runner/batch-cache.js";
export { feedJobs } from "./runner/feed-jobs.js";
export { JobClient } from "./runner/job-client.js";
export { type JobHandler, JobHost } from "./runner/job-host.js";
export { failureReply, faultReply } from "./runner/messages.js";
export { jobTimeoutParam, runnerParam } from "./runner/runner-param.js";
