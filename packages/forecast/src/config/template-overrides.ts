import type {
  Arima,
  Automatic,
  ExponentialSmoothing,
  LagBased,
  ModelZoo,
  Mstl,
  Prophet,
  RegressionForecaster,
  SeasonalMovingAverage,
  Silverkite,
  Theta,
  Tsb,
} from "@foresail/estimators";
import type { Grid } from "@foresail/model-selection";
import type { StandardPipeline } from "../standard-pipeline.js";

/** Between them, these have the parameters of every template's estimator. */
type TemplateEstimator =
  | Arima
  | Automatic
  | ExponentialSmoothing
  | LagBased
  | ModelZoo
  | Mstl
  | Prophet
  | RegressionForecaster
  | SeasonalMovingAverage
  | Silverkite
  | Theta
  | Tsb;

type GridAround<Estimator> = Estimator extends TemplateEstimator
  ? Grid<StandardPipeline<Estimator>>
  : never;

/** Addresses of the standard pipeline, whichever template's estimator it ends in. */
export type TemplateOverrides = GridAround<TemplateEstimator>;
