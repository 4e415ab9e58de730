export type { Overrides, ParamsByAddress } from "./component/address-types.js";
export type { AddressedParam } from "./component/addresses.js";
export { Component } from "./component/component.js";
export type { ComponentClass } from "./component/component-class.js";
export type { FitOptions } from "./component/fit-options.js";
export { isForecaster, isTransformer } from "./component/roles.js";
export { type Branch, FeatureUnion } from "./compose/feature-union.js";
export type { NamedSteps } from "./compose/named-steps.js";
export { Pipeline, type PipelineStep } from "./compose/pipeline.js";
export { ColumnSelector, TypeSelector } from "./compose/selectors.js";
export { type ErrorCode, type ErrorDetails, ForesailError } from "./errors.js";
export type { BreakdownOptions, BreakdownSettings } from "./forecaster/breakdown.js";
export {
  Forecast,
  type ForecastRow,
  type Prediction,
  type Quantile,
} from "./forecaster/forecast.js";
export {
  type AnyForecaster,
  Forecaster,
  type ForecasterParams,
  type ForecastRequest,
  type InSampleRequest,
} from "./forecaster/forecaster.js";
export type { OutputOptions, PredictOptions } from "./forecaster/predict-options.js";
export { type Categories, type Cell, type Column, isNumeric } from "./frame/column.js";
export { type Data, Frame, type NamedColumns } from "./frame/frame.js";
export type { FrameOptions } from "./frame/frame-options.js";
export type { Table } from "./frame/table.js";
export type { CountryHolidays, HolidayCalendar } from "./holiday-calendar.js";
export { getLimits, type Limits, setLimits } from "./limits.js";
export { NamedFunction } from "./named-function.js";
export type { SeriesFailure } from "./panel/outcomes.js";
export { Panel, type PanelData, type PanelOptions } from "./panel/panel.js";
export {
  PanelForecast,
  type PanelForecastRow,
  type SeriesForecast,
} from "./panel/panel-forecast.js";
export {
  type AnyPanelForecaster,
  isPanelForecaster,
  type PanelFitOptions,
  type PanelPredictOptions,
} from "./panel/panel-forecaster.js";
export { PerSeries } from "./panel/per-series.js";
export type { PanelSeries } from "./panel/read-panel.js";
export * as param from "./params/builders.js";
export { floatRange, intRange, type NumberRange, type Tuning } from "./params/number-range.js";
export type {
  AnyParam,
  Declaration,
  InputOf,
  Param,
  ParamInputs,
  ParamValues,
  ValueOf,
} from "./params/param.js";
export { load, loadForecaster, save } from "./persistence/document.js";
export { hash } from "./persistence/hash.js";
export { type NamedEntry, Registry, type RegistryEntry } from "./persistence/registry.js";
export { Frequency } from "./time/frequency.js";
export type { TimeInput } from "./time/timestamp.js";
export {
  type Bounds,
  type InverseRequest,
  TargetTransformer,
} from "./transformer/target-transformer.js";
export {
  type AnyTransformer,
  Transformer,
  type TransformOptions,
} from "./transformer/transformer.js";
export { type Warning, warn } from "./warnings.js";
