import { type Forecast, Pipeline } from "@foresail/core";
import { Silverkite } from "@foresail/estimators";
import type { Scores } from "@foresail/model-selection";
import { constantOf, scoreLaterRows } from "./evaluation.js";
import type { Plan } from "./plan.js";
import { reachableSteps } from "./series.js";
import type { StandardPipeline } from "./standard-pipeline.js";

export interface FinalForecast {
  /** The winning pipeline, fitted to all of the history. */
  readonly model: StandardPipeline;
  /** The steps after the history. */
  readonly forecast: Forecast;
  /** What the config's null model forecasts for each of them, if it has one. */
  readonly nullForecast: number | null;
  /** The forecast's scores, if the table has values after `trainEndDate`. */
  readonly test: Scores | null;
}

export function forecastWith(plan: Plan, winner: StandardPipeline): FinalForecast {
  const { unadjusted, training, periods } = plan;
  const estimator = winner.step("estimator");
  const horizon = reachableSteps(unadjusted, training, {
    steps: periods.horizon + periods.gap,
    regressors: estimator instanceof Silverkite ? (estimator.params.regressorCols ?? []) : [],
  });
  const model = withAnomalies(plan, winner.clone()).fit(unadjusted, {
    origin: training.time.at(-1),
  });
  const forecast = model.predict({ horizon });
  const nullForecast = constantOf(plan, model, unadjusted.slice(0, training.length));
  return { model, forecast, nullForecast, test: scoreLaterRows(plan, forecast, nullForecast) };
}

/** The model corrects anomalies itself, so that it can later be given the table as it is. */
function withAnomalies({ anomalies }: Plan, pipeline: StandardPipeline): StandardPipeline {
  if (anomalies === null) return pipeline;
  const steps = [["anomalies", anomalies.clone()], ...pipeline.params.steps] as const;
  return new Pipeline(steps) as unknown as StandardPipeline;
}
