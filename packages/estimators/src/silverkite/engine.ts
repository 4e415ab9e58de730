import { type AnyTransformer, type Frame, type InputOf, param } from "@foresail/core";
import type { AnyRegressor } from "@foresail/regression";
import { regressionParams } from "../regression/params.js";
import { RegressionForecaster } from "../regression/regression-forecaster.js";
import { uncertaintyDictParam } from "../uncertainty-dict.js";
import { createRegressor } from "./fit-algorithm.js";
import type { SilverkiteSettings } from "./params.js";

export type Engine = RegressionForecaster<AnyTransformer, AnyRegressor>;

/** The parameters that Silverkite hands on to its RegressionForecaster. */
export const engineParams = {
  /** How each design column is rescaled before the fit, so that one penalty suits them all. */
  normalizeMethod: regressionParams.normalizeMethod,
  /** A regressor or time feature that weights the rows, for `ridge` and `statsmodels_wls`. */
  regressionWeightCol: param.string().orNull(),
  /** How intervals are found. Setting it turns them on, even without a coverage. */
  uncertaintyDict: uncertaintyDictParam,
  /** The paths behind the intervals, once forecasts are fed back into lags. */
  simulationNum: regressionParams.simulationNum.default(10),
  /** Whether to use the one-step interval at every step instead. It is quick but too narrow. */
  fastSimulation: regressionParams.fastSimulation.nullAsDefault(),
  /** The seed of the simulated paths. */
  seed: regressionParams.seed,
};

export function createEngine(
  features: AnyTransformer,
  params: SilverkiteSettings,
  history: Frame,
): Engine {
  const { regressionWeightCol: weights, regressorCols } = params;
  // A regressor is absent here only if it was dropped for being constant, which weights nothing.
  const isDropped = weights !== null && regressorCols?.includes(weights) && !history.has(weights);
  return new RegressionForecaster({
    features,
    regressor: createRegressor(params),
    normalizeMethod: params.normalizeMethod,
    weightColumn: isDropped ? null : weights,
    origin: params.originForTimeVars,
    uncertainty: uncertaintyOf(params),
    simulationNum: params.simulationNum,
    fastSimulation: params.fastSimulation,
    seed: params.seed,
    floor: params.floor,
    cap: params.cap,
  });
}

function uncertaintyOf({
  uncertaintyDict: setting,
}: SilverkiteSettings): InputOf<typeof regressionParams.uncertainty> {
  if (setting === null || setting === "auto") return "auto";
  if (setting.uncertaintyMethod === "simple_conditional_residuals") return setting.params;
  return { method: "quantile_regression", ...setting.params };
}
