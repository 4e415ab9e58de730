export {
  type ConformanceCheck,
  type ConformanceOptions,
  conformanceChecks,
} from "./conformance.js";
export { sampleSeries } from "./sample-series.js";
export type { Usage } from "./subject.js";
