import { type AnyForecaster, type Forecast, Pipeline } from "@foresail/core";
import type { Scores } from "@foresail/model-selection";
import { correctionSteps, type SeriesPlan } from "../plan/plan.js";
import { reachableSteps } from "../plan/usable-rows.js";
import type { StandardPipeline } from "../standard-pipeline.js";
import { calibrated, pipelineIn } from "./calibration.js";
import { constantOf, scoreLaterRows } from "./evaluation.js";

export interface FinalForecast {
  /** What to save and to predict with: `pipeline`, inside any calibration and anomaly correction. */
  readonly model: AnyForecaster;
  /** The winning pipeline, fitted to all of the history. */
  readonly pipeline: StandardPipeline;
  /** The steps after the history. */
  readonly forecast: Forecast;
  /** What the config's null model forecasts for each of them, if it has one. */
  readonly nullForecast: number | null;
  /** The forecast's scores, if the table has values after `trainEndDate`. */
  readonly test: Scores | null;
}

/** The steps that these regressors reach. Ask before the backtest, so that a failure comes early. */
export function stepsFor(
  { unadjusted, training, periods }: SeriesPlan,
  regressors: readonly string[],
): number {
  return reachableSteps(unadjusted, training, {
    steps: periods.horizon + periods.gap,
    regressors,
  });
}

/** Fits `winner` itself, and not a copy. */
export function forecastWith(
  plan: SeriesPlan,
  winner: StandardPipeline,
  horizon: number,
): FinalForecast {
  const { config, unadjusted, anomalies, training } = plan;
  const forecaster = calibrated(plan, winner);
  // The model corrects anomalies itself, so that it can later be given the table as it is.
  const model: AnyForecaster = anomalies
    ? new Pipeline([...correctionSteps(plan), ["forecaster", forecaster]])
    : forecaster;
  model.fit(unadjusted, { origin: training.time.at(-1) });
  const forecast = model.predict({ horizon, quantiles: config.quantiles });
  const pipeline = pipelineIn(forecaster);
  const nullForecast = constantOf(plan, pipeline, training);
  const test = scoreLaterRows(plan, forecast, nullForecast);
  return { model, pipeline, forecast, nullForecast, test };
}
