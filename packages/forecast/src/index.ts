export { type ForecastConfig, type GreykiteConfig, parseConfig } from "./config/config.js";
export type { TemplateOverrides } from "./config/template-overrides.js";
export { builtInEntries } from "./entries.js";
export type { PanelResult, SeriesResult } from "./panel/panel-result.js";
export { runPanelForecast } from "./panel/run-panel-forecast.js";
export { type DefaultPoolOptions, defaultPool } from "./pool/default-pool.js";
export {
  type ForecastResult,
  runForecast,
} from "./run-forecast.js";
export type {
  ForecastProgress,
  RunForecastOptions,
  RunPanelForecastOptions,
} from "./run-options.js";
export type { ForecastBacktest } from "./stages/evaluation.js";
export {
  type StandardColumns,
  type StandardPipeline,
  standardPipeline,
} from "./standard-pipeline.js";
export type { TemplateName } from "./templates/template-param.js";
