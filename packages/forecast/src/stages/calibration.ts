import type { AnyForecaster } from "@foresail/core";
import { Conformal } from "@foresail/estimators";
import type { SeriesPlan } from "../plan/plan.js";
import type { StandardPipeline } from "../standard-pipeline.js";

/** The whole pipeline is wrapped, so that its imputer sees no later rows than each backtest does. */
export function calibrated(
  { config, periods }: SeriesPlan,
  pipeline: StandardPipeline,
): AnyForecaster {
  if (!config.calibrate) return pipeline;
  return new Conformal({
    forecaster: pipeline,
    horizon: periods.horizon + periods.gap,
    coverage: config.coverage,
  });
}

/** The pipeline that `calibrated` was given. */
export function pipelineIn(forecaster: AnyForecaster): StandardPipeline {
  const inner = forecaster instanceof Conformal ? forecaster.params.forecaster : forecaster;
  return inner as StandardPipeline;
}
