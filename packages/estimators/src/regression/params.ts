import { param, type ValueOf } from "@foresail/core";
import { quantileIntervalParams } from "./quantile-intervals.js";
import { residualParams } from "./residual-model.js";
import { normalizeMethodParam } from "./scaling.js";

/** The parameters of a RegressionForecaster, other than its steps. */
export const regressionParams = {
  /** How each design column is rescaled before the fit, so that one penalty suits them all. */
  normalizeMethod: normalizeMethodParam,
  /** A column or time feature, never negative, that says how much each training row counts. */
  weightColumn: param.string().orNull(),
  /** The year, with its fraction, at which a weight such as `ct1` is zero. By default, the first row's. */
  origin: param.number().orNull(),
  /** How intervals are found. `auto` uses the residuals, grouped by hour of the week. */
  uncertainty: param
    .oneOf("auto")
    .or(
      param.variants(
        "method",
        {
          simple_conditional_residuals: residualParams,
          quantile_regression: quantileIntervalParams,
        },
        "simple_conditional_residuals",
      ),
    )
    .default("auto"),
  /** The paths behind the intervals, once forecasts are fed back into lags. */
  simulationNum: param.integer({ min: 2, max: 100_000 }).default(100),
  /** Whether to use the one-step interval at every step instead. It is quick but too narrow. */
  fastSimulation: param.boolean().default(false),
  /** The seed of the simulated paths. */
  seed: param.integer({ min: 0, max: 2 ** 32 - 1 }).default(0),
};

type Uncertainty = ValueOf<typeof regressionParams.uncertainty>;

export function usesResiduals(
  uncertainty: Uncertainty,
): uncertainty is Exclude<Uncertainty, { method: "quantile_regression" }> {
  return uncertainty === "auto" || uncertainty.method !== "quantile_regression";
}
