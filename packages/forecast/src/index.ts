export { type ForecastConfig, type GreykiteConfig, parseConfig } from "./config/config.js";
export { builtInEntries } from "./entries.js";
export type { ForecastBacktest } from "./evaluation.js";
export {
  type ForecastProgress,
  type ForecastResult,
  type RunForecastOptions,
  runForecast,
} from "./run-forecast.js";
export {
  type StandardColumns,
  type StandardPipeline,
  standardPipeline,
} from "./standard-pipeline.js";
export type { TemplateName } from "./templates/template-param.js";
