import { ForesailError, type ParamValues, param } from "@foresail/core";
import { RegressionForecaster } from "../regression/regression-forecaster.js";
import {
  checkSpan,
  type ResidualSettings,
  residualParams,
  spanOf,
} from "../regression/residual-model.js";

const USUAL_COVERAGE = 0.95;

const shared = RegressionForecaster.params;

export const uncertaintyParams = {
  /** How residuals become intervals. Setting it turns them on, even without a coverage. */
  uncertaintyDict: param
    .oneOf("auto")
    .or(
      param.variants(
        "uncertaintyMethod",
        { simple_conditional_residuals: { params: param.object(residualParams).default({}) } },
        "simple_conditional_residuals",
      ),
    )
    .orNull(),
  /** The paths behind the intervals, once forecasts are fed back into lags. */
  simulationNum: shared.simulationNum.default(10),
  /** Whether to use the one-step interval at every step instead. It is quick but too narrow. */
  fastSimulation: shared.fastSimulation,
  /** The seed of the simulated paths. */
  seed: shared.seed,
};

type UncertaintyDict = ParamValues<typeof uncertaintyParams>["uncertaintyDict"];

export function residualSettings(setting: UncertaintyDict): ResidualSettings | "auto" {
  return setting === null || setting === "auto" ? "auto" : setting.params;
}

/** The coverage of the intervals, which either parameter may set, or null if they are off. */
export function impliedCoverage(setting: UncertaintyDict, coverage: number | null): number | null {
  if (setting === null) return coverage;
  if (setting === "auto") return coverage ?? USUAL_COVERAGE;
  const { quantiles } = setting.params;
  if (quantiles !== null && coverage !== null) checkSpan(quantiles, coverage);
  if (quantiles !== null) return spanOf(quantiles);
  if (coverage !== null) return coverage;
  const reason = "uncertaintyDict says nothing of the intervals' width. Give it quantiles, or set";
  throw new ForesailError("INVALID_PARAMETER", `${reason} a coverage.`, { option: "coverage" });
}
