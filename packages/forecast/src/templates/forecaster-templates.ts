import type { AnyForecaster, Frame } from "@foresail/core";
import {
  Arima,
  Automatic,
  Croston,
  Drift,
  ExponentialSmoothing,
  LagBased,
  Mean,
  ModelZoo,
  MovingAverage,
  Mstl,
  Naive,
  Sba,
  SeasonalMovingAverage,
  SeasonalNaive,
  Theta,
  Tsb,
} from "@foresail/estimators";
import type { CheckedConfig } from "../config/config.js";
import { lagRegression } from "./lag-regression.js";
import { prophetTemplate } from "./prophet-template.js";

/** Makes a template's forecaster. It may look at the timestamps, but never at the values. */
type Factory = (series: Frame, config: CheckedConfig) => AnyForecaster;

const FORECASTERS = {
  ARIMA: () => new Arima(),
  AUTO: () => new Automatic(),
  CROSTON: () => new Croston(),
  DRIFT: () => new Drift(),
  ETS: () => new ExponentialSmoothing(),
  LAG_BASED: () => new LagBased(),
  LAG_REGRESSION: lagRegression,
  MEAN: () => new Mean(),
  MODEL_ZOO: () => new ModelZoo(),
  MOVING_AVERAGE: () => new MovingAverage(),
  MSTL: () => new Mstl(),
  NAIVE: () => new Naive(),
  PROPHET: prophetTemplate,
  SBA: () => new Sba(),
  SEASONAL_MOVING_AVERAGE: () => new SeasonalMovingAverage(),
  SEASONAL_NAIVE: () => new SeasonalNaive(),
  STL: () => new Mstl({ seasons: "shortest" }),
  THETA: () => new Theta(),
  TSB: () => new Tsb(),
};

/** The name of a forecaster other than Silverkite, whose templates are settings of one class. */
export type ForecasterTemplate = keyof typeof FORECASTERS;

export const FORECASTER_TEMPLATES = Object.keys(FORECASTERS) as ForecasterTemplate[];

export function isForecasterTemplate(name: string): name is ForecasterTemplate {
  return Object.hasOwn(FORECASTERS, name);
}

export function forecasterNamed(
  name: ForecasterTemplate,
  series: Frame,
  config: CheckedConfig,
): AnyForecaster {
  const create: Factory = FORECASTERS[name];
  return create(series, config);
}
